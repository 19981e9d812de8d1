package org.aqualife.app.status;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aqualife.app.console.Json;
import org.aqualife.app.doctor.FindingKind;
import org.aqualife.app.folder.Trouble;
import org.aqualife.aquarium.Whereabouts;
import org.aqualife.aquarium.census.Census;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.discovery.ServerState;
import org.aqualife.overlay.net.World;
import org.aqualife.overlay.net.link.LinkView;
import org.aqualife.overlay.peer.PeerView;
import org.jspecify.annotations.Nullable;

/** The values that {@link StatusCommand} gathers from a tank, and their conversion to a {@link Status}. */
record StatusInputs(
        Path dataFolder,
        World world,
        PeerView view,
        List<LinkView> links,
        List<String> otherPassphrases,
        List<Trouble> troubles,
        List<Fish> fish,
        Optional<Census> census,
        Map<FishId, Whereabouts> found) {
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
                view.successors().stream().map(StatusInputs::tank).toList(),
                view.secondaries().entrySet().stream()
                        .sorted(Map.Entry.comparingByKey())
                        .map(entry -> new Status.Secondary(Json.word(entry.getKey()), tank(entry.getValue())))
                        .toList(),
                links.stream()
                        .sorted(Comparator.comparing(LinkView::peer))
                        .map(StatusInputs::link)
                        .toList(),
                view.servers().stream().map(StatusInputs::server).toList(),
                otherPassphrases.isEmpty() ? List.of() : List.of(passphraseDiffers()),
                troubles.stream()
                        .map(trouble -> new Status.FileTrouble(trouble.kind().id(), trouble.message()))
                        .toList(),
                fish.stream()
                        .sorted(Comparator.comparing(Fish::id))
                        .map(StatusInputs::fish)
                        .toList(),
                census.map(all -> new Status.Census(all.tanks(), all.subnets(), all.fish()))
                        .orElse(null),
                found.entrySet().stream()
                        .sorted(Map.Entry.comparingByKey())
                        .map(entry -> found(entry.getKey(), entry.getValue()))
                        .toList());
    }

    private Status.Warning passphraseDiffers() {
        FindingKind kind = FindingKind.PASSPHRASE_DIFFERS;
        return new Status.Warning(kind.id(), kind.summary(), otherPassphrases);
    }

    private static Status.Found found(FishId id, Whereabouts where) {
        if (where instanceof Whereabouts.Swimming swimming) {
            Fish fish = swimming.fish();
            return new Status.Found(id.toString(), "swimming", fish(fish), swimming.tank(), fish.journey());
        }
        String state = where instanceof Whereabouts.Unknown ? "unknown" : "no-answer";
        if (where instanceof Whereabouts.Gone gone) {
            state = gone.removed() ? "removed" : "died";
        }
        return new Status.Found(id.toString(), state, null, null, List.of());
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
                link.via() == null ? null : link.via().name(),
                link.roundTripMicros().isPresent() ? link.roundTripMicros().getAsLong() / 1000.0 : null);
    }

    private static Status.Server server(ServerState server) {
        String state = server.problem() != null ? "failing" : server.answered() ? "answering" : "waiting";
        return new Status.Server(
                server.server().toString(), server.configured() ? "configured" : "learnt", state, server.problem());
    }

    private static Status.Fish fish(Fish fish) {
        return new Status.Fish(
                fish.id().toString(), fish.name(), Json.word(fish.look().species()), fish.makerName());
    }

    private static String hex(long id) {
        return HexFormat.of().toHexDigits(id);
    }
}
