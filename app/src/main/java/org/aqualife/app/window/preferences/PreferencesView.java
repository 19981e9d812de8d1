package org.aqualife.app.window.preferences;

import atlantafx.base.theme.Styles;
import java.net.SocketException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.Property;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.PasswordField;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.util.StringConverter;
import org.aqualife.app.settings.Quality;
import org.aqualife.app.window.shell.FailureTexts;
import org.aqualife.app.window.shell.Host;
import org.aqualife.app.window.shell.TextBundle;
import org.aqualife.overlay.net.adapter.Adapter;
import org.aqualife.overlay.net.adapter.Adapters;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** The settings sheet. What was typed stays in it until it has been applied. */
public final class PreferencesView extends VBox {
    private static final TextBundle TEXTS = new TextBundle(PreferencesView.class);

    private final PreferencesModel model = new PreferencesModel();
    private final GridPane form = new GridPane();
    private final Label message = new Label();
    private final Button apply = new Button(TEXTS.get("apply"));
    private final Host host;
    private final Runnable applied;

    /** Runs {@code applied} after each try, when the host may have other settings and another tank. */
    public PreferencesView(Host host, Runnable applied) {
        this.host = host;
        this.applied = applied;
        model.load(host.preferences());
        getStylesheets().add("org/aqualife/app/window/preferences/preferences.css");
        getStyleClass().add("preferences");
        form.getStyleClass().add("form");
        row("name", text(new TextField(), model.name, ""));
        row("world", text(new TextField(), model.world, ""));
        passphraseRow();
        row("servers", text(new TextField(), model.servers, TEXTS.get("servers.prompt")));
        row("adapter", adapters());
        row("monitor", monitors());
        row("quality", choice(model.quality, List.of(Quality.values()), quality -> TEXTS.get("quality." + quality)));
        row("drawing", tick("drawing.allowed", model.drawing));
        ScrollPane scroller = new ScrollPane(form);
        scroller.setFitToWidth(true);
        getChildren().addAll(scroller, footer());
        say(TEXTS.get("rejoins"), Styles.TEXT_MUTED);
    }

    private void row(String key, Node field) {
        row(key, field, field);
    }

    private void row(String key, Node field, Node cell) {
        Label label = new Label(TEXTS.get(key));
        label.setLabelFor(field);
        label.setMinWidth(USE_PREF_SIZE);
        field.setId("setting-" + key);
        GridPane.setHgrow(cell, Priority.ALWAYS);
        form.addRow(form.getRowCount(), label, cell);
    }

    private void passphraseRow() {
        TextField field = text(new PasswordField(), model.passphrase, "");
        field.disableProperty().bind(model.locked.not());
        field.promptTextProperty()
                .bind(Bindings.when(model.locked)
                        .then(Bindings.when(model.hadPassphrase)
                                .then(TEXTS.get("passphrase.kept"))
                                .otherwise(TEXTS.get("passphrase.new")))
                        .otherwise(TEXTS.get("passphrase.none")));
        CheckBox locked = tick("private", model.locked);
        locked.setId("setting-private");
        HBox.setHgrow(field, Priority.ALWAYS);
        HBox both = new HBox(locked, field);
        both.getStyleClass().add("pair");
        row("passphrase", field, both);
    }

    private ComboBox<String> adapters() {
        ComboBox<String> box =
                choice(model.adapter, List.of(PreferencesModel.ALL_ADAPTERS, Adapters.LOOPBACK), name -> switch (name) {
                    case PreferencesModel.ALL_ADAPTERS -> TEXTS.get("adapter.all");
                    case Adapters.LOOPBACK -> TEXTS.get("adapter.loopback");
                    default -> name;
                });
        var unused = CompletableFuture.supplyAsync(PreferencesView::scanAdapters)
                .thenAcceptAsync(
                        names -> names.stream()
                                .filter(name -> !box.getItems().contains(name))
                                .forEach(box.getItems()::add),
                        Platform::runLater);
        return box;
    }

    private static List<String> scanAdapters() {
        try {
            return Adapters.scan(null).all().stream()
                    .filter(adapter ->
                            !adapter.loopback() && !adapter.addresses().isEmpty())
                    .map(Adapter::name)
                    .toList();
        } catch (SocketException e) {
            Logger.warn("Cannot list the adapters: {}", e.toString());
            return List.of();
        }
    }

    private ComboBox<Integer> monitors() {
        return choice(
                model.monitor,
                IntStream.rangeClosed(0, Screen.getScreens().size()).boxed().toList(),
                number -> TEXTS.get("monitor.number", number));
    }

    private HBox footer() {
        message.setId("settings-message");
        message.setWrapText(true);
        message.setMinHeight(USE_PREF_SIZE);
        message.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(message, Priority.ALWAYS);
        apply.setId("settings-apply");
        apply.setDefaultButton(true);
        apply.setMinWidth(USE_PREF_SIZE);
        apply.setOnAction(event -> apply());
        HBox footer = new HBox(message, apply);
        footer.getStyleClass().add("pair");
        return footer;
    }

    private void apply() {
        // A disabled button would pass the focus on, and out of the sheet.
        if (apply.equals(getScene().getFocusOwner())) {
            requestFocus();
        }
        apply.setDisable(true);
        say(TEXTS.get("applying"), Styles.TEXT_MUTED);
        var unused = host.apply(model.wanted())
                .whenCompleteAsync(
                        (remark, failure) -> {
                            apply.setDisable(false);
                            if (failure != null) {
                                say(FailureTexts.explain(failure), Styles.DANGER);
                            } else {
                                model.load(host.preferences());
                                remark.ifPresentOrElse(
                                        line -> say(FailureTexts.sentence(line), Styles.WARNING),
                                        () -> say(TEXTS.get("saved"), Styles.SUCCESS));
                            }
                            applied.run();
                        },
                        Platform::runLater);
    }

    private void say(String text, String style) {
        message.setText(text);
        message.getStyleClass().setAll("label", style);
    }

    private static TextField text(TextField field, StringProperty value, String prompt) {
        field.textProperty().bindBidirectional(value);
        field.setPromptText(prompt);
        return field;
    }

    private static CheckBox tick(String key, BooleanProperty value) {
        CheckBox box = new CheckBox(TEXTS.get(key));
        box.selectedProperty().bindBidirectional(value);
        box.setMinWidth(USE_PREF_SIZE);
        return box;
    }

    /** The value in force is always on offer, though its adapter or monitor may be unplugged. */
    private static <T> ComboBox<T> choice(Property<T> value, List<T> offers, Function<T, String> wording) {
        ComboBox<T> box = new ComboBox<>();
        box.getItems().setAll(offers);
        if (!offers.contains(value.getValue())) {
            box.getItems().add(value.getValue());
        }
        box.valueProperty().bindBidirectional(value);
        box.setMaxWidth(Double.MAX_VALUE);
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T offer) {
                return offer == null ? "" : wording.apply(offer);
            }

            @Override
            public T fromString(String typed) {
                throw new UnsupportedOperationException("the box is not editable");
            }
        });
        return box;
    }
}
