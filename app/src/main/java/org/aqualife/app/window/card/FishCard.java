package org.aqualife.app.window.card;

import static org.aqualife.app.window.card.Facts.TEXTS;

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
import org.aqualife.app.window.shell.Names;
import org.aqualife.app.window.shell.TankLine;
import org.aqualife.aquarium.fish.Fish;

/** The sheet about one fish. It follows the fish from tank to tank while it is open. */
public final class FishCard extends VBox {
    private static final int PICTURE_PIXELS = 448;

    /**
     * A card to show under its {@link #title}.
     *
     * @param removable whether to offer removal; a kiosk does not
     * @param whenRemoved runs once the fish has been removed from this card, and is the time to close the sheet
     */
    public FishCard(TankLine line, Fish fish, boolean removable, Runnable whenRemoved) {
        Sought sought = new Sought(fish, Sought.isIn(line, fish.id()));
        Likeness likeness = new Likeness(fish.look(), PICTURE_PIXELS);
        likeness.setAccessibleText(TEXTS.get("picture", Facts.name(fish)));
        GridPane facts = new GridPane();
        facts.getStyleClass().add("facts");
        addFact(facts, "kind", sought.news().map(news -> Facts.kind(news.fish())));
        addFact(facts, "maker", sought.news().map(news -> Names.tidy(news.fish().makerName())));
        addFact(
                facts,
                "age",
                sought.news()
                        .map(news ->
                                Facts.age(Duration.ofSeconds(news.fish().life().ageSeconds()))));
        addFact(facts, "place", sought.news().map(Sought.News::place));
        HBox top = new HBox(likeness, facts);
        HBox.setHgrow(facts, Priority.ALWAYS);
        top.getStyleClass().add("top");

        getStylesheets().add("org/aqualife/app/window/card/card.css");
        getStyleClass().addAll("fish-sheet", "fish-card");
        getChildren().addAll(top, new VBox(caption("journey"), journey(sought)));
        if (removable) {
            Removal removal = new Removal(line, fish, whenRemoved);
            removal.disableProperty().bind(sought.news().map(Sought.News::gone));
            getChildren().add(removal);
        }
        Watch.whileShown(this, () -> CompletableFuture.allOf(likeness.develop(line), sought.look(line)));
    }

    /** The sheet's title: the fish's name. */
    public static String title(Fish fish) {
        return Facts.name(fish);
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

    private static FlowPane journey(Sought sought) {
        FlowPane journey = new FlowPane();
        journey.setId("card-journey");
        sought.news().map(news -> Facts.journey(news.fish())).subscribe(tanks -> showStops(journey, tanks));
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
