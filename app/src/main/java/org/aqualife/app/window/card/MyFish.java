package org.aqualife.app.window.card;

import static org.aqualife.app.window.card.Facts.TEXTS;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import javafx.collections.ListChangeListener;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.aqualife.app.window.shell.TankLine;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;

/** The sheet that lists the fish made at this tank, says where each is now, and calls them home. */
public final class MyFish extends ScrollPane {
    private static final int PICTURE_PIXELS = 128;

    private final TankLine line;
    private final Roster roster = new Roster();
    private final VBox list = new VBox();
    private final Label empty = new Label();

    public MyFish(TankLine line) {
        this.line = line;
        getStylesheets().add("org/aqualife/app/window/card/card.css");
        getStyleClass().addAll("fish-sheet", "my-fish");
        list.getStyleClass().add("rows");
        empty.setId("my-fish-empty");
        empty.setWrapText(true);
        setContent(empty);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        roster.rows().addListener((ListChangeListener<Sought>) change -> {
            while (change.next()) {
                change.getAddedSubList().forEach(sought -> list.getChildren().add(new Row(sought)));
            }
            setContent(list);
        });
        Watch.whileShown(this, this::refresh);
    }

    /** The sheet's title. */
    public static String title() {
        return TEXTS.get("myFish");
    }

    private CompletableFuture<?> refresh() {
        return line.<List<Fish>>ask((tank, answer) -> answer.accept(tank.ownFish()))
                .thenCompose(own -> {
                    empty.setText(TEXTS.get("noFish"));
                    roster.list(own, id -> Sought.isIn(line, id));
                    applyCss();
                    layout();
                    return CompletableFuture.allOf(list.getChildren().stream()
                            .map(Row.class::cast)
                            .filter(Row::isNearlyInView)
                            .map(Row::refresh)
                            .toArray(CompletableFuture<?>[]::new));
                });
    }

    private final class Row extends HBox {
        private final Sought sought;
        private final Likeness likeness;

        Row(Sought sought) {
            this.sought = sought;
            FishId id = sought.fish().id();
            likeness = new Likeness(sought.fish().look(), PICTURE_PIXELS);
            Label name = new Label(Facts.name(sought.fish()));
            name.getStyleClass().add("name");
            Label place = new Label();
            place.getStyleClass().addAll("caption", "place");
            place.textProperty().bind(sought.news().map(Sought.News::place));
            VBox words = new VBox(name, place);
            words.getStyleClass().add("words");
            setHgrow(words, Priority.ALWAYS);

            Button call = new Button(TEXTS.get("call"));
            call.setAccessibleText(TEXTS.get("callByName", name.getText()));
            call.setMinWidth(USE_PREF_SIZE);
            call.disableProperty().bind(sought.news().map(news -> !news.callable()));
            call.setOnAction(event -> {
                sought.called();
                line.tell(tank -> tank.callHome(id));
            });
            setId("mine-" + id);
            getStyleClass().add("row");
            getChildren().addAll(likeness, words, call);
        }

        /** Only these rows ask the world, so the traffic depends on the window and not on the length of the list. */
        boolean isNearlyInView() {
            double page = MyFish.this.getHeight();
            double top = getVvalue() * Math.max(0, list.getHeight() - page);
            return getLayoutY() >= top - page && getLayoutY() <= top + 2 * page;
        }

        CompletableFuture<?> refresh() {
            return CompletableFuture.allOf(likeness.develop(line), sought.look(line));
        }
    }
}
