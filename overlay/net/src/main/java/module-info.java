/**
 * Runs the overlay on a real network. Start at {@link org.aqualife.overlay.net.Node}.
 *
 * <p>Some exported packages also hold internal types, which may change in any release. In those, only these are for
 * users: {@link org.aqualife.overlay.net.adapter.Adapter}, {@link org.aqualife.overlay.net.adapter.Adapters}, {@link
 * org.aqualife.overlay.net.adapter.Prefix}, {@link org.aqualife.overlay.net.checkup.Checkup}, {@link
 * org.aqualife.overlay.net.checkup.Sighting}, {@link org.aqualife.overlay.net.link.LinkView} and {@link
 * org.aqualife.overlay.net.log.Logs}.
 */
@SuppressWarnings("requires-automatic")
module org.aqualife.overlay.net {
    requires transitive org.aqualife.overlay;
    requires com.esotericsoftware.kryo;
    requires com.esotericsoftware.minlog;
    requires javax.jmdns;
    requires kryonet;
    requires noise.java;
    requires org.tinylog.api;
    // JmDNS needs it and, having no descriptor, cannot say so.
    requires org.slf4j;

    exports org.aqualife.overlay.net;
    exports org.aqualife.overlay.net.adapter;
    exports org.aqualife.overlay.net.checkup;
    exports org.aqualife.overlay.net.link;
    exports org.aqualife.overlay.net.log;

    provides org.tinylog.provider.LoggingProvider with
            org.aqualife.overlay.net.log.LogFileProvider;
}
