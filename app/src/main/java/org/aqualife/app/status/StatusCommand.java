package org.aqualife.app.status;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import org.aqualife.app.console.Refusal;
import org.aqualife.app.control.Command;
import org.aqualife.aquarium.Aquarium;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.overlay.net.Node;
import org.aqualife.overlay.net.World;
import org.aqualife.overlay.net.link.LinkView;
import org.aqualife.overlay.peer.PeerView;

/** The running tank's side of {@code status}. The event loop only hands over values, and never waits for the asker. */
public record StatusCommand(Path dataFolder, World world, Node node, Aquarium aquarium) implements Command {
    public static final String NAME = "status";

    private static final long LOOP_MILLIS = 3_000;

    @Override
    public JsonObject answer(JsonObject request) throws Refusal {
        try {
            CompletableFuture<PeerView> view = node.view();
            CompletableFuture<List<LinkView>> links = node.links();
            CompletableFuture<List<Fish>> fish = CompletableFuture.supplyAsync(aquarium::fish, node::execute);
            CompletableFuture.allOf(view, links, fish)
                    .orTimeout(LOOP_MILLIS, TimeUnit.MILLISECONDS)
                    .join();
            return StatusJson.of(
                    new Observation(dataFolder.toAbsolutePath(), world, view.join(), links.join(), fish.join())
                            .toStatus());
        } catch (CompletionException | RejectedExecutionException e) {
            throw Refusal.failed("the tank is closing, or too busy to answer");
        }
    }
}
