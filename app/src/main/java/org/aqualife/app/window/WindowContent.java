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
import org.aqualife.app.window.card.MyFishView;
import org.aqualife.app.window.controls.Action;
import org.aqualife.app.window.controls.ActionBar;
import org.aqualife.app.window.controls.ArrangeActions;
import org.aqualife.app.window.controls.GesturePane;
import org.aqualife.app.window.controls.HelpView;
import org.aqualife.app.window.desktop.WindowPlacement;
import org.aqualife.app.window.doctor.DoctorView;
import org.aqualife.app.window.notices.IdentifyOverlay;
import org.aqualife.app.window.notices.Notices;
import org.aqualife.app.window.preferences.PreferencesView;
import org.aqualife.app.window.ring.RingView;
import org.aqualife.app.window.scene.TankView;
import org.aqualife.app.window.shell.Host;
import org.aqualife.app.window.shell.Sheets;
import org.aqualife.app.window.shell.TextBundle;
import org.aqualife.app.window.studio.Studio;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.handle.TankHandle;
import org.aqualife.aquarium.water.Sighting;
import org.jspecify.annotations.Nullable;

/** Everything in a tank's window, from the water at the back to the sheets in front, and what each action does. */
final class WindowContent extends StackPane {
    private final Stage stage;
    private final Host host;
    private final WindowPlacement placement;
    private final TankView view;
    private final GesturePane gestures;
    private final ArrangeActions arrange;
    private final BooleanProperty offline = new SimpleBooleanProperty();
    private final Notices notices = new Notices(offline, () -> perform(Action.DOCTOR));
    private final ActionBar controls = new ActionBar(this::perform);
    private final Sheets sheets = new Sheets();
    private final IdentifyOverlay identifyOverlay = new IdentifyOverlay();
    /** A kiosk clears away a sheet that a visitor has walked away from. */
    private final PauseTransition kioskIdle = new PauseTransition(Duration.minutes(3));

    private TankHandle tank;
    private @Nullable Node focusBeforeSheet;
    /** Kept while it is closed, so that a stray Escape loses no drawing. */
    private @Nullable Studio studio;

    private int cardsShown;

    WindowContent(Stage stage, Host host) {
        this.stage = stage;
        this.host = host;
        tank = host.tank();
        placement = new WindowPlacement(stage, host);
        arrange = new ArrangeActions(host, placement, notices);
        view = new TankView(host, sheets.open(), offline, this::followTank);
        gestures = new GesturePane(host, view, this::showCard);
        if (offered().contains(Action.DOCTOR)) {
            // The offer fades with the buttons, since a tank may well be meant to stand alone.
            notices.offerDoctorWhile(Bindings.and(view.searching(), controls.visibleProperty()));
        }
        getStylesheets().add("org/aqualife/app/window/tank.css");
        StackPane front = new StackPane(gestures, notices, controls);
        front.setMinSize(0, 0);
        // Hidden under a sheet, so that the keyboard stays in the sheet.
        front.visibleProperty().bind(Bindings.not(sheets.open()));
        setAlignment(controls, Pos.TOP_CENTER);
        getChildren().addAll(view, front, sheets, identifyOverlay);
        gestures.setFocusTraversable(true);
        gestures.cursorProperty()
                .bind(Bindings.when(stage.fullScreenProperty()
                                .and(controls.visibleProperty().not()))
                        .then(Cursor.NONE)
                        .otherwise(Cursor.DEFAULT));
        offline.addListener((property, was, is) -> tank.setOffline(is));
        sheets.open().addListener((property, was, open) -> {
            if (!open) {
                (focusBeforeSheet == null ? gestures : focusBeforeSheet).requestFocus();
            }
        });
        kioskIdle.setOnFinished(event -> clearAway());
        layoutBoundsProperty().addListener((property, was, is) -> fit());
        addEventFilter(InputEvent.ANY, this::noteInput);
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

    private void noteInput(InputEvent input) {
        // Entering and leaving are also sent when something fades from under a pointer at rest.
        if (input.getEventType() != MouseEvent.MOUSE_ENTERED_TARGET
                && input.getEventType() != MouseEvent.MOUSE_EXITED_TARGET) {
            controls.wake();
            if (host.window().kiosk()) {
                kioskIdle.playFromStart();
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
            case FEED ->
                gestures.feed(ThreadLocalRandom.current().nextDouble(0.2, 0.8) * getWidth(), 0.2 * getHeight());
            case KNOCK -> gestures.knock(getWidth() / 2, getHeight() / 2);
            case CARD -> showNextCard();
            case DRAW -> showStudio();
            case MY_FISH -> show(MyFishView.title(), new MyFishView(tank));
            case MOVE_LEFT -> arrange.move(-1);
            case MOVE_RIGHT -> arrange.move(1);
            case IDENTIFY -> arrange.identify();
            case RING -> show(action, new RingView(tank, offline, host.window().kiosk()));
            case DOCTOR -> show(TextBundle.WINDOW.get("whyAlone"), new DoctorView(host::examine));
            case ANOTHER -> arrange.openAnother();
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
            notices.say(TextBundle.WINDOW.get("noFish"));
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
        identifyOverlay.show(tank.shownNumber(), tank.snapshot().name(), getWidth(), getHeight());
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
