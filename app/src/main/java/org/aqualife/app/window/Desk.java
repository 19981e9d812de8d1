package org.aqualife.app.window;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.aqualife.app.window.card.FishCard;
import org.aqualife.app.window.card.MyFish;
import org.aqualife.app.window.doctor.DoctorView;
import org.aqualife.app.window.preferences.PreferencesView;
import org.aqualife.app.window.ring.RingView;
import org.aqualife.app.window.shell.Host;
import org.aqualife.app.window.shell.NodeLine;
import org.aqualife.app.window.shell.Sheets;
import org.aqualife.app.window.studio.Studio;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.water.Sighting;
import org.jspecify.annotations.Nullable;

/** Everything in a tank's window, from the water at the back to the sheets in front, and what each action does. */
final class Desk extends StackPane {
    private final Stage stage;
    private final Host host;
    private final Placement placement;
    private final TankView view;
    private final Glass glass;
    private final Arranging arranging;
    private final BooleanProperty offline = new SimpleBooleanProperty();
    private final Notices notices = new Notices(offline, () -> perform(Action.DOCTOR));
    private final Controls controls = new Controls(this::perform);
    private final Sheets sheets = new Sheets();
    private final NumberPlate plate = new NumberPlate();
    /** A kiosk clears away a sheet that a visitor has walked away from. */
    private final PauseTransition deserted = new PauseTransition(Duration.minutes(3));

    private NodeLine tank;
    private @Nullable Node focusBeforeSheet;
    /** Kept while it is closed, so that a stray Escape loses no drawing. */
    private @Nullable Studio studio;

    private int cardsShown;

    Desk(Stage stage, Host host) {
        this.stage = stage;
        this.host = host;
        tank = host.tank();
        placement = new Placement(stage, host);
        arranging = new Arranging(host, placement, notices);
        view = new TankView(host, sheets.open(), offline, this::followTank);
        glass = new Glass(host, view, this::showCard);
        if (offered().contains(Action.DOCTOR)) {
            // It goes with the controls, since a tank may well be meant to stand alone.
            notices.offerDoctorWhile(Bindings.and(view.searching(), controls.visibleProperty()));
        }
        getStylesheets().add("org/aqualife/app/window/tank.css");
        StackPane front = new StackPane(glass, notices, controls);
        front.setMinSize(0, 0);
        // Hidden under a sheet, so that the keyboard stays in the sheet.
        front.visibleProperty().bind(Bindings.not(sheets.open()));
        setAlignment(controls, Pos.TOP_CENTER);
        getChildren().addAll(view, front, sheets, plate);
        glass.setFocusTraversable(true);
        glass.cursorProperty()
                .bind(Bindings.when(stage.fullScreenProperty()
                                .and(controls.visibleProperty().not()))
                        .then(Cursor.NONE)
                        .otherwise(Cursor.DEFAULT));
        offline.addListener((property, was, is) -> tank.node().setOffline(is));
        sheets.open().addListener((property, was, open) -> {
            if (!open) {
                (focusBeforeSheet == null ? glass : focusBeforeSheet).requestFocus();
            }
        });
        deserted.setOnFinished(event -> clearAway());
        layoutBoundsProperty().addListener((property, was, is) -> fit());
        addEventFilter(InputEvent.ANY, this::stir);
        stage.addEventHandler(KeyEvent.KEY_PRESSED, this::key);
        controls.wake();
    }

    TankView view() {
        return view;
    }

    private List<Action> offered() {
        return Arrays.stream(Action.values())
                .filter(action ->
                        action.isOffered(host.window().kiosk(), host.window().drawing()))
                .toList();
    }

    private void fit() {
        int fontSize = (int) Math.round(Math.max(14, Math.min(getWidth() / 90, getHeight() / 60)));
        setStyle("-fx-font-size: " + fontSize + "px");
        controls.offer(offered(), getWidth(), fontSize);
    }

    private void stir(InputEvent input) {
        // Entering and leaving are also sent when something fades from under a pointer at rest.
        if (input.getEventType() != MouseEvent.MOUSE_ENTERED_TARGET
                && input.getEventType() != MouseEvent.MOUSE_EXITED_TARGET) {
            controls.wake();
            if (host.window().kiosk()) {
                deserted.playFromStart();
            }
        }
    }

    private void key(KeyEvent key) {
        boolean covered = sheets.open().get();
        if (key.getCode() == KeyCode.ESCAPE && covered) {
            sheets.close();
        } else if (key.getCode() == KeyCode.ESCAPE && !host.window().kiosk()) {
            stage.setFullScreen(false);
        }
        offered().stream()
                .filter(action -> action.keys().match(key) && (!covered || action.worksOverSheets()))
                .forEach(this::perform);
    }

    private void perform(Action action) {
        switch (action) {
            case FEED -> glass.feed(ThreadLocalRandom.current().nextDouble(0.2, 0.8) * getWidth(), 0.2 * getHeight());
            case KNOCK -> glass.knock(getWidth() / 2, getHeight() / 2);
            case CARD -> showNextCard();
            case DRAW -> showStudio();
            case MY_FISH -> show(MyFish.title(), new MyFish(tank));
            case MOVE_LEFT -> arranging.move(-1);
            case MOVE_RIGHT -> arranging.move(1);
            case IDENTIFY -> arranging.identify();
            case RING -> show(action, new RingView(tank, offline, host.window().kiosk()));
            case DOCTOR -> show(Texts.get("whyAlone"), new DoctorView(host::examine));
            case ANOTHER -> arranging.openAnother();
            case SETTINGS -> show(action, new PreferencesView(host, this::followSettings));
            case FULL_SCREEN -> stage.setFullScreen(!stage.isFullScreen());
            case HELP -> show(action, new HelpView(offered()));
            case QUIT -> host.quit();
        }
    }

    private void show(Action action, Node content) {
        show(action.label(), content);
    }

    private void show(String title, Node content) {
        Node focused = getScene().getFocusOwner();
        focusBeforeSheet = focused != null && focused.isFocusVisible() ? focused : null;
        sheets.show(title, content);
    }

    private void showNextCard() {
        List<Fish> fish = tank.snapshot().fish().stream().map(Sighting::fish).toList();
        if (fish.isEmpty()) {
            notices.say(Texts.get("noFish"));
        } else {
            showCard(fish.get(Math.floorMod(cardsShown++, fish.size())));
        }
    }

    private void showCard(Fish fish) {
        show(FishCard.title(fish), new FishCard(tank, fish, !host.window().kiosk(), sheets::close));
    }

    private void showStudio() {
        if (studio == null) {
            studio = new Studio(host::tank, this::clearAway);
            studio.setImporting(!host.window().kiosk());
        }
        show(Studio.title(), studio);
    }

    private void clearAway() {
        studio = null;
        sheets.close();
    }

    private void followTank() {
        notices.showTroubles(host.troubles());
        plate.show(tank.aquarium().shownNumber(), tank.snapshot().name(), getWidth(), getHeight());
    }

    private void followSettings() {
        if (!tank.equals(host.tank())) {
            tank = host.tank();
            offline.set(false);
        }
        placement.followSettings();
        fit();
    }
}
