/**
 * The overlay's protocols, and the {@link org.aqualife.overlay.Application} that runs on them.
 *
 * <p>Some exported packages also hold internal types, which may change in any release. In those, only these are for
 * users: {@link org.aqualife.overlay.discovery.ServerState}, {@link org.aqualife.overlay.host.Listing}, {@link
 * org.aqualife.overlay.host.Message}, {@link org.aqualife.overlay.host.Network}, {@link
 * org.aqualife.overlay.host.StateMachine}, {@link org.aqualife.overlay.peer.Peer}, {@link
 * org.aqualife.overlay.peer.PeerSettings}, {@link org.aqualife.overlay.peer.PeerView}, {@link
 * org.aqualife.overlay.ring.Arc} and {@link org.aqualife.overlay.subnet.Secondary}.
 */
// Open, because the wire format reads records by reflection. The modules named below are compiled after this one.
@SuppressWarnings("module")
open module org.aqualife.overlay {
    requires transitive org.jspecify;
    requires org.tinylog.api;

    exports org.aqualife.overlay;
    exports org.aqualife.overlay.discovery;
    exports org.aqualife.overlay.host;
    exports org.aqualife.overlay.peer;
    exports org.aqualife.overlay.ring;
    exports org.aqualife.overlay.subnet;
    exports org.aqualife.overlay.liveness to
            org.aqualife.overlay.net;
    exports org.aqualife.overlay.loop to
            org.aqualife.aquarium,
            org.aqualife.aquarium.sim,
            org.aqualife.overlay.net,
            org.aqualife.overlay.sim;
    exports org.aqualife.overlay.relay to
            org.aqualife.overlay.net;
    exports org.aqualife.overlay.routing to
            org.aqualife.overlay.net;
    exports org.aqualife.overlay.store to
            org.aqualife.overlay.net;
}
