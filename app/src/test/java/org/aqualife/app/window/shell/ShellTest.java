package org.aqualife.app.window.shell;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.aqualife.aquarium.handle.TankHandle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.testfx.api.FxRobot;

class ShellTest {
    @RegisterExtension
    final LoopbackTanks tanks = new LoopbackTanks();

    @Test
    void anAnswerComesOnTheJavaFxThread() throws Exception {
        TankHandle line = tanks.start("Reef", 3);

        CompletableFuture<String> heard = Fx.get(() -> FxThread.deliver(line.<Integer>ask(
                        (tank, answer) -> answer.accept(tank.fish().size())))
                .thenApply(count -> count + " " + Platform.isFxApplicationThread()));

        assertThat(heard.get(30, SECONDS)).isEqualTo("3 true");
    }

    @Test
    void aQuestionThatThrowsFailsWithItsCause() throws Exception {
        CompletableFuture<String> heard = tanks.start("Reef", 0).ask((tank, answer) -> {
            throw new IllegalArgumentException("too large");
        });

        assertThatThrownBy(() -> heard.get(30, SECONDS)).hasRootCauseMessage("too large");
    }

    @Test
    void escapeClosesASheetEvenFromATextField() throws Exception {
        Sheets sheets = tanks.show("Title", layer -> new TextField());

        new FxRobot().clickOn(".text-field").type(KeyCode.ESCAPE);

        await().until(() -> !Fx.get(() -> sheets.open().get()));
    }
}
