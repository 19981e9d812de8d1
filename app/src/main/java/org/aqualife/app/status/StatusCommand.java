package org.aqualife.app.status;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.aqualife.app.console.Json;
import org.aqualife.app.console.Refusal;
import org.aqualife.app.control.Command;
import org.aqualife.app.folder.Trouble;
import org.aqualife.aquarium.Aquarium;
import org.aqualife.aquarium.Whereabouts;
import org.aqualife.aquarium.census.Census;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.handle.TankHandle;
import org.aqualife.overlay.net.World;
import org.aqualife.overlay.net.link.LinkView;
import org.aqualife.overlay.peer.PeerView;

/** The running tank's side of {@code status}. The event loop only hands over values, and never waits for the asker. */
public record StatusCommand(
        Path dataFolder,
        World world,
        TankHandle tank,
        Supplier<CompletableFuture<List<LinkView>>> openLinks,
        Supplier<List<Trouble>> troubles)
        implements Command {
    public static final String NAME = "status";

    static final String FIND = "find";

    private static final long LOOP_MILLIS = 2_000;

    /** Status is wanted most while the ring is broken, so it does not wait long for the ring. */
    private static final long RING_MILLIS = 2_000;

    @Override
    public JsonObject answer(JsonObject request) throws Refusal {
        try {
            return Json.of(observe(wanted(request)).toStatus());
        } catch (CompletionException e) {
            throw Refusal.failed("the tank is closing, or too busy to answer");
        }
    }

    private List<FishId> wanted(JsonObject request) throws Refusal {
        if (!(request.get(FIND) instanceof JsonPrimitive typed)) {
            return List.of();
        }
        Stream<Fish> known = read(aquarium -> Stream.concat(aquarium.ownFish().stream(), aquarium.fish().stream()))
                .join();
        List<FishId> meant = FishSearch.meantBy(typed.getAsString(), known);
        if (meant.isEmpty()) {
            throw Refusal.failed("no fish called '" + typed.getAsString()
                    + "' is in this tank or was made here; any other needs its id of 16 digits");
        }
        return meant;
    }

    private StatusInputs observe(List<FishId> wanted) {
        CompletableFuture<PeerView> view = inTime(tank.view());
        CompletableFuture<List<LinkView>> links = inTime(openLinks.get());
        CompletableFuture<List<Fish>> fish = read(Aquarium::fish);
        CompletableFuture<Optional<Census>> census = fromRing(tank.ask(Aquarium::census), Optional.empty());
        Map<FishId, CompletableFuture<Whereabouts>> searches = new LinkedHashMap<>();
        for (FishId id : wanted) {
            searches.put(id, fromRing(tank.find(id), new Whereabouts.NoAnswer()));
        }
        Map<FishId, Whereabouts> found = new LinkedHashMap<>();
        searches.forEach((id, search) -> found.put(id, search.join()));
        return new StatusInputs(
                dataFolder.toAbsolutePath(),
                world,
                view.join(),
                links.join(),
                tank.otherPassphrases(),
                troubles.get(),
                fish.join(),
                census.join(),
                found);
    }

    private <T> CompletableFuture<T> read(Function<Aquarium, T> value) {
        return inTime(tank.ask((aquarium, answer) -> answer.accept(value.apply(aquarium))));
    }

    private static <T> CompletableFuture<T> fromRing(CompletableFuture<T> answer, T otherwise) {
        return answer.completeOnTimeout(otherwise, RING_MILLIS, TimeUnit.MILLISECONDS);
    }

    private static <T> CompletableFuture<T> inTime(CompletableFuture<T> answer) {
        return answer.orTimeout(LOOP_MILLIS, TimeUnit.MILLISECONDS);
    }
}
