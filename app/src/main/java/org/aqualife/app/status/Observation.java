package org.aqualife.app.status;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.discovery.ServerState;
import org.aqualife.overlay.net.World;
import org.aqualife.overlay.net.link.LinkView;
import org.aqualife.overlay.peer.PeerView;
import org.jspecify.annotations.Nullable;

/** What the parts of a tank have said of themselves, and its translation into the words of the contract. */
record Observation(Path dataFolder, World world, PeerView view, List<LinkView> links, List<Fish> fish) {
    Status toStatus() {
        Status.Tank self = tank(view.self());
        return new Status(
                Status.FORMAT,
                self.id(),
                self.name(),
                self.addresses(),
                dataFolder.toString(),
                new Status.World(world.name(), world.isOpen()),
                self.subnet(),
                view.edge() ? "edge" : "inner",
                new Status.Neighbours(
                        side(view.neighbours().left()), side(view.neighbours().right())),
                view.successors().stream().map(Observation::tank).toList(),
                view.secondaries().entrySet().stream()
                        .sorted(Map.Entry.comparingByKey())
                        .map(entry -> new Status.Secondary(word(entry.getKey()), tank(entry.getValue())))
                        .toList(),
                links.stream()
                        .sorted(Comparator.comparing(LinkView::peer))
                        .map(Observation::link)
                        .toList(),
                view.servers().stream().map(Observation::server).toList(),
                fish.stream()
                        .sorted(Comparator.comparing(Fish::id))
                        .map(Observation::fish)
                        .toList());
    }

    private static Status.@Nullable Tank side(@Nullable Contact neighbour) {
        return neighbour == null ? null : tank(neighbour);
    }

    private static Status.Tank tank(Contact peer) {
        return new Status.Tank(
                hex(peer.id().identity()),
                peer.name(),
                hex(peer.key().subnet()),
                peer.addresses().stream().map(Address::toString).toList());
    }

    private static Status.Link link(LinkView link) {
        Contact contact = link.contact();
        return new Status.Link(
                hex(link.peer().identity()),
                contact == null ? null : contact.name(),
                link.host(),
                link.roundTripMicros().isPresent() ? link.roundTripMicros().getAsLong() / 1000.0 : null);
    }

    private static Status.Server server(ServerState server) {
        String state = server.problem() != null ? "failing" : server.answered() ? "answering" : "waiting";
        return new Status.Server(
                server.server().toString(), server.configured() ? "configured" : "learnt", state, server.problem());
    }

    private static Status.Fish fish(Fish fish) {
        return new Status.Fish(
                fish.id().toString(), fish.name(), word(fish.look().species()), fish.makerName());
    }

    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String hex(long id) {
        return HexFormat.of().toHexDigits(id);
    }
}
