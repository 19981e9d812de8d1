package org.aqualife.app.window.card;

import static org.aqualife.app.window.card.FishTexts.TEXTS;

import java.util.concurrent.CompletableFuture;
import javafx.collections.ListChangeListener;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.aqualife.app.window.shell.FxThread;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.handle.TankHandle;

/** The sheet that lists the fish made at this tank, says where each is now, and calls them home. */
public final class MyFishView extends ScrollPane {
    private static final int PICTURE_PIXELS = 128;

    private final TankHandle tank;
    private final MyFishModel model = new MyFishModel();
    private final VBox list = new VBox();
    private final Label empty = new Label();

    public MyFishView(TankHandle tank) {
        this.tank = tank;
        getStylesheets().add("org/aqualife/app/window/card/card.css");
        getStyleClass().addAll("fish-sheet", "my-fish");
        list.getStyleClass().add("rows");
        empty.setId("my-fish-empty");
        empty.setWrapText(true);
        setContent(empty);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        model.rows().addListener((ListChangeListener<FishTracker>) change -> {
            while (change.next()) {
                change.getAddedSubList().forEach(tracker -> list.getChildren().add(new Row(tracker)));
            }
            setContent(list);
        });
        Poller.whileShown(this, this::refresh);
    }

    /** The sheet's title. */
    public static String title() {
        return TEXTS.get("myFish");
    }

    private CompletableFuture<?> refresh() {
        return FxThread.deliver(tank.ownFish()).thenCompose(own -> {
            empty.setText(TEXTS.get("noFish"));
            model.list(own, id -> FishTracker.isIn(tank, id));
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
        private final FishTracker tracker;
        private final FishThumbnail thumbnail;

        Row(FishTracker tracker) {
            this.tracker = tracker;
            FishId id = tracker.fish().id();
            thumbnail = new FishThumbnail(tracker.fish().look(), PICTURE_PIXELS);
            Label name = new Label(FishTexts.name(tracker.fish()));
            name.getStyleClass().add("name");
            Label place = new Label();
            place.getStyleClass().addAll("caption", "place");
            place.textProperty().bind(tracker.state().map(FishTracker.State::place));
            VBox words = new VBox(name, place);
            words.getStyleClass().add("words");
            setHgrow(words, Priority.ALWAYS);

            Button call = new Button(TEXTS.get("call"));
            call.setAccessibleText(TEXTS.get("callByName", name.getText()));
            call.setMinWidth(USE_PREF_SIZE);
            call.disableProperty().bind(tracker.state().map(state -> !state.callable()));
            call.setOnAction(event -> {
                tracker.called();
                tank.tell(aquarium -> aquarium.callHome(id));
            });
            setId("mine-" + id);
            getStyleClass().add("row");
            getChildren().addAll(thumbnail, words, call);
        }

        /** Only these rows ask the world, so the traffic depends on the window and not on the length of the list. */
        boolean isNearlyInView() {
            double page = MyFishView.this.getHeight();
            double top = getVvalue() * Math.max(0, list.getHeight() - page);
            return getLayoutY() >= top - page && getLayoutY() <= top + 2 * page;
        }

        CompletableFuture<?> refresh() {
            return CompletableFuture.allOf(thumbnail.load(tank), tracker.poll(tank));
        }
    }
}
