package org.aqualife.app.window.card;

import static org.aqualife.app.window.card.FishTexts.TEXTS;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.aqualife.app.window.shell.FxThread;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.handle.TankHandle;

/** Offers to remove a fish, and asks first. "Keep" takes the offer's place and focus, so a double click is harmless. */
final class RemovalPrompt extends HBox {
    private final Label question = new Label();
    private final Button offer = button("remove", this::ask);
    private final Button keep = button("keep", this::offer);
    private final Button confirm;

    RemovalPrompt(TankHandle tank, Fish fish, Runnable whenRemoved) {
        getStyleClass().add("removal");
        confirm = button("confirm", () -> remove(tank, fish, whenRemoved));
        confirm.getStyleClass().add(Styles.DANGER);
        question.setId("card-question");
        question.setWrapText(true);
        question.setPrefWidth(0);
        question.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        confirm.accessibleHelpProperty().bind(question.textProperty());
        setHgrow(question, Priority.ALWAYS);
        getChildren().setAll(offer);
    }

    private void offer() {
        getChildren().setAll(offer);
        offer.requestFocus();
    }

    private void ask() {
        question.setText(TEXTS.get("question"));
        getChildren().setAll(keep, question, confirm);
        keep.requestFocus();
    }

    private void remove(TankHandle tank, Fish fish, Runnable whenRemoved) {
        question.setText(TEXTS.get("removing"));
        setWaiting(true);
        var unused = FxThread.deliver(
                        tank.<Boolean>ask((aquarium, done) -> aquarium.remove(fish.id(), () -> done.accept(true))))
                .whenComplete((done, failure) -> {
                    setWaiting(false);
                    if (failure != null) {
                        question.setText(TEXTS.get("unconfirmed"));
                    } else if (getScene() != null) {
                        // Otherwise the card was closed meanwhile, and another sheet may be open.
                        whenRemoved.run();
                    }
                });
    }

    private void setWaiting(boolean waiting) {
        keep.setDisable(waiting);
        confirm.setDisable(waiting);
    }

    private static Button button(String key, Runnable action) {
        Button button = new Button(TEXTS.get(key));
        button.setId("card-" + key);
        button.setMinWidth(USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }
}
