package org.aqualife.app.window.card;

import static org.aqualife.app.window.card.FishTexts.TEXTS;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.aqualife.app.window.shell.DisplayNames;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.handle.TankHandle;

/** The sheet about one fish. It follows the fish from tank to tank while it is open. */
public final class FishCard extends VBox {
    private static final int PICTURE_PIXELS = 448;

    /**
     * A card to show under its {@link #title}.
     *
     * @param removable whether to offer removal; a kiosk does not
     * @param whenRemoved runs once the fish has been removed from this card, and is the time to close the sheet
     */
    public FishCard(TankHandle tank, Fish fish, boolean removable, Runnable whenRemoved) {
        FishTracker tracker = new FishTracker(fish, FishTracker.isIn(tank, fish.id()));
        FishThumbnail thumbnail = new FishThumbnail(fish.look(), PICTURE_PIXELS);
        thumbnail.setAccessibleText(TEXTS.get("picture", FishTexts.name(fish)));
        GridPane facts = new GridPane();
        facts.getStyleClass().add("facts");
        addFact(facts, "kind", tracker.state().map(state -> FishTexts.kind(state.fish())));
        addFact(
                facts,
                "maker",
                tracker.state().map(state -> DisplayNames.tidy(state.fish().makerName())));
        addFact(
                facts,
                "age",
                tracker.state()
                        .map(state -> FishTexts.age(
                                Duration.ofSeconds(state.fish().life().ageSeconds()))));
        addFact(facts, "place", tracker.state().map(FishTracker.State::place));
        HBox top = new HBox(thumbnail, facts);
        HBox.setHgrow(facts, Priority.ALWAYS);
        top.getStyleClass().add("top");

        getStylesheets().add("org/aqualife/app/window/card/card.css");
        getStyleClass().addAll("fish-sheet", "fish-card");
        getChildren().addAll(top, new VBox(caption("journey"), journey(tracker)));
        if (removable) {
            RemovalPrompt removal = new RemovalPrompt(tank, fish, whenRemoved);
            removal.disableProperty().bind(tracker.state().map(FishTracker.State::gone));
            getChildren().add(removal);
        }
        Poller.whileShown(this, () -> CompletableFuture.allOf(thumbnail.load(tank), tracker.poll(tank)));
    }

    /** The sheet's title: the fish's name. */
    public static String title(Fish fish) {
        return FishTexts.name(fish);
    }

    private static void addFact(GridPane facts, String key, ObservableValue<String> text) {
        Label value = new Label();
        value.setId("card-" + key);
        value.textProperty().bind(text);
        Label caption = caption(key);
        caption.setLabelFor(value);
        facts.addRow(facts.getRowCount(), caption, value);
    }

    private static Label caption(String key) {
        Label caption = new Label(TEXTS.get(key));
        caption.getStyleClass().add("caption");
        caption.setMinWidth(USE_PREF_SIZE);
        return caption;
    }

    private static FlowPane journey(FishTracker tracker) {
        FlowPane journey = new FlowPane();
        journey.setId("card-journey");
        tracker.state().map(state -> FishTexts.journey(state.fish())).subscribe(tanks -> showStops(journey, tanks));
        return journey;
    }

    private static void showStops(FlowPane journey, List<String> tanks) {
        journey.getChildren().clear();
        for (int i = 0; i < tanks.size(); i++) {
            if (i > 0) {
                journey.getChildren().add(caption("then"));
            }
            Label stop = new Label(tanks.get(i));
            stop.getStyleClass().addAll("stop", i == tanks.size() - 1 ? "latest" : "earlier");
            journey.getChildren().add(stop);
        }
    }
}
