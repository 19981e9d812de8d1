package org.aqualife.app.window.studio;

import static org.aqualife.app.window.studio.StudioViewModel.TEXTS;

import atlantafx.base.theme.Styles;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.aqualife.app.window.shell.FxThread;
import org.aqualife.aquarium.Aquarium;
import org.aqualife.aquarium.handle.TankHandle;

/**
 * The sheet on which people make a fish. It starts afresh after each fish and keeps an unfinished one, so show the same
 * studio every time.
 */
public final class Studio extends VBox {
    private static final KeyCombination UNDO = KeyCombination.valueOf("Shortcut+Z");
    private static final PseudoClass PROBLEM = PseudoClass.getPseudoClass("problem");
    private static final double MIN_EM = 6;
    private static final double MAX_EM = 21;

    private final StudioViewModel model;
    private boolean importing = true;

    /**
     * A studio with an uncoloured clownfish to start from.
     *
     * @param tank the tank that runs at the time, since a drawing may outlast one
     * @param whenSwimming runs once a fish is in the tank, and is the time to close the sheet
     */
    public Studio(Supplier<TankHandle> tank, Runnable whenSwimming) {
        model = new StudioViewModel(
                (name, template, picture) -> FxThread.deliver(
                        tank.get().ask((aquarium, answer) -> aquarium.create(name, template, picture, answer))),
                Studio::runAside,
                Platform::runLater);
        getStylesheets().add("org/aqualife/app/window/studio/studio.css");
        getStyleClass().add("studio");
        setMinSize(0, 0);
        SketchView sketchView = new SketchView(model);
        HBox desk = new HBox(sketchView, new Toolbox(model));
        desk.getStyleClass().add("desk");
        HBox.setHgrow(sketchView, Priority.ALWAYS);
        setVgrow(desk, Priority.ALWAYS);
        getChildren().addAll(new TemplateBar(model), desk, footer(sketchView, ifStillShown(whenSwimming)));
        addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            if (UNDO.match(key)) {
                key.consume();
                model.undo();
            }
        });
        acceptDrops();
        growWithWindow();
    }

    /** The sheet's title. */
    public static String title() {
        return TEXTS.get("title");
    }

    /** A kiosk switches this off, since a file chooser would show its visitors the computer's files. */
    public void setImporting(boolean allowed) {
        importing = allowed;
        lookup("#import").setVisible(allowed);
        lookup("#import").setManaged(allowed);
    }

    private HBox footer(SketchView sketchView, Runnable whenSwimming) {
        Label notice = new Label();
        notice.setId("studio-notice");
        notice.setWrapText(true);
        notice.setPrefWidth(0);
        notice.setMinHeight(USE_PREF_SIZE);
        notice.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        HBox.setHgrow(notice, Priority.ALWAYS);
        notice.textProperty()
                .bind(sketchView
                        .focusVisibleProperty()
                        .flatMap(byKeys -> model.notice.map(
                                now -> byKeys && now.text().isEmpty() ? TEXTS.get("keys") : now.text())));
        model.notice.subscribe(now -> notice.pseudoClassStateChanged(PROBLEM, now.problem()));

        TextField name = new TextField();
        name.setId("studio-name");
        name.setPromptText(TEXTS.get("name"));
        name.setAccessibleText(TEXTS.get("name"));
        name.setTextFormatter(new TextFormatter<String>(
                edit -> edit.getControlNewText().length() <= Aquarium.MAX_NAME_LENGTH ? edit : null));
        name.textProperty().bindBidirectional(model.name);
        name.setOnAction(event -> model.letItSwim(whenSwimming));

        Button swim = new Button(TEXTS.get("swim"));
        swim.setId("swim");
        swim.getStyleClass().add(Styles.ACCENT);
        swim.disableProperty().bind(model.busy);
        swim.setOnAction(event -> model.letItSwim(whenSwimming));
        HBox footer = new HBox(notice, name, swim);
        footer.getStyleClass().add("footer");
        return footer;
    }

    /** Somebody who closed the studio while a fish was being sent may have another sheet open by now. */
    private Runnable ifStillShown(Runnable action) {
        return () -> {
            if (getScene() != null) {
                action.run();
            }
        };
    }

    private void acceptDrops() {
        setOnDragOver(drag -> {
            if (importing && drag.getDragboard().hasFiles()) {
                drag.acceptTransferModes(TransferMode.COPY);
            }
        });
        setOnDragDropped(drop -> {
            drop.getDragboard().getFiles().stream().findFirst().ifPresent(file -> model.importPicture(file.toPath()));
            drop.setDropCompleted(true);
        });
    }

    /** Everything is measured in ems, so one font size scales the studio from a small window to a wall screen. */
    private void growWithWindow() {
        ObservableValue<Long> em = sceneProperty()
                .flatMap(scene -> scene.widthProperty()
                        .flatMap(width -> scene.heightProperty().map(height -> em(scene))));
        styleProperty().bind(em.map(size -> "-fx-font-size: " + size + "px").orElse(""));
    }

    private static long em(Scene scene) {
        double fitting = Math.min((scene.getWidth() - 66) / 52, (scene.getHeight() - 104) / 35.4);
        return (long) Math.max(MIN_EM, Math.min(MAX_EM, fitting));
    }

    private static void runAside(Runnable job) {
        Thread thread = new Thread(job, "studio");
        thread.setDaemon(true);
        thread.start();
    }
}
