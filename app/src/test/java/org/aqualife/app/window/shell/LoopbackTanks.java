package org.aqualife.app.window.shell;

import atlantafx.base.theme.PrimerDark;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.stage.Stage;
import org.aqualife.app.events.EventsFile;
import org.aqualife.app.node.NodeTankHandle;
import org.aqualife.aquarium.Aquarium;
import org.aqualife.aquarium.AquariumSettings;
import org.aqualife.aquarium.Ecosystem;
import org.aqualife.aquarium.saving.SavedState;
import org.aqualife.overlay.net.ListenException;
import org.aqualife.overlay.net.Node;
import org.aqualife.overlay.net.NodeSettings;
import org.aqualife.overlay.net.World;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** Real tanks on loopback, in a world of one test's own, and stages to show them on. Use it as a registered extension. */
public final class LoopbackTanks implements BeforeEachCallback, AfterEachCallback {
    private final World world = World.open(UUID.randomUUID().toString());
    private final List<Node> nodes = new ArrayList<>();
    private final List<Stage> stages = new ArrayList<>();

    @Override
    public void beforeEach(ExtensionContext context) throws Exception {
        FxToolkit.registerPrimaryStage();
    }

    @Override
    public void afterEach(ExtensionContext context) throws Exception {
        Fx.run(() -> stages.forEach(Stage::close));
        nodes.parallelStream().forEach(Node::close);
        try {
            WaitForAsyncUtils.checkException();
        } catch (Throwable onFxThread) {
            throw new AssertionError("the JavaFX thread threw", onFxThread);
        }
    }

    public NodeTankHandle start(String name, int fish) throws ListenException {
        return start(name, fish, 1);
    }

    public NodeTankHandle start(String name, int fish, double speed) throws ListenException {
        Aquarium aquarium = new Aquarium(
                new AquariumSettings(fish, speed, Ecosystem.CALM, 0), SavedState.NONE, EventsFile.discarding());
        Node node = Node.start(
                NodeSettings.builder().name(name).world(world).adapter("lo").build(), aquarium);
        nodes.add(node);
        return new NodeTankHandle(node, aquarium);
    }

    /** A stage that is closed after the test. Call it on the JavaFX thread. */
    public Stage stage() {
        Stage stage = new Stage();
        stages.add(stage);
        return stage;
    }

    /** Shows content as a sheet in an otherwise empty window of 800 by 600. It is made on the JavaFX thread. */
    public Sheets show(String title, Function<Sheets, javafx.scene.Node> content) throws Exception {
        return Fx.get(() -> {
            Application.setUserAgentStylesheet(new PrimerDark().getUserAgentStylesheet());
            Sheets sheets = new Sheets();
            Stage stage = stage();
            stage.setScene(new Scene(sheets, 800, 600));
            stage.show();
            sheets.show(title, content.apply(sheets));
            return sheets;
        });
    }
}
