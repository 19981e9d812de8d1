package org.aqualife.app.window.doctor;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.aqualife.app.doctor.Report;
import org.aqualife.app.doctor.ReportRow;
import org.aqualife.app.window.shell.FailureTexts;
import org.aqualife.app.window.shell.FxThread;
import org.aqualife.app.window.shell.TextBundle;
import org.jspecify.annotations.Nullable;

/** The sheet: the verdict, each finding with its cure, and what was looked at. It examines as soon as it is made. */
public final class DoctorView extends VBox {
    private static final TextBundle TEXTS = new TextBundle(DoctorView.class);

    private final DoctorModel model;
    private final VBox page = new VBox();
    private final ScrollPane scroller = new ScrollPane(page);

    public DoctorView(Supplier<CompletableFuture<Report>> doctor) {
        model = new DoctorModel(() -> FxThread.deliver(doctor.get()));
        getStylesheets().add("org/aqualife/app/window/doctor/doctor.css");
        getStyleClass().add("doctor");
        Label headline = text("", "headline");
        headline.setId("doctor-headline");
        headline.textProperty().bind(model.headline);
        page.getStyleClass().add("page");
        scroller.setId("doctor-report");
        scroller.setFitToWidth(true);
        scroller.setFocusTraversable(true);
        scroller.accessibleTextProperty().bind(model.headline);
        setVgrow(scroller, Priority.ALWAYS);
        getChildren().addAll(headline, scroller, buttons());
        model.report.addListener((property, was, report) -> show(report));
        model.examine();
    }

    private Node buttons() {
        Button again = new Button(TEXTS.get("again"));
        again.setId("doctor-again");
        again.setDefaultButton(true);
        again.setOnAction(event -> model.examine());
        Button copy = new Button(TEXTS.get("copy"));
        copy.setId("doctor-copy");
        copy.setOnAction(
                event -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, model.asText())));
        again.disableProperty().bind(model.busy);
        copy.disableProperty().bind(model.report.isNull());
        HBox buttons = new HBox(copy, again);
        buttons.getStyleClass().add("buttons");
        return buttons;
    }

    private void show(@Nullable Report report) {
        page.getChildren().clear();
        if (report != null) {
            report.findings().forEach(finding -> page.getChildren().add(card(finding)));
            page.getChildren().add(table(report));
            scroller.setVvalue(0);
        }
        // The arrow keys then scroll, and the focus is not left on a button that has just been disabled.
        scroller.requestFocus();
    }

    private static Node card(Report.Finding finding) {
        VBox card = new VBox();
        card.setId("finding-" + finding.id());
        card.getStyleClass().addAll("finding", finding.problem() ? "problem" : "note");
        String summary = FailureTexts.sentence(finding.summary());
        card.getChildren().add(text(finding.problem() ? summary : TEXTS.get("note", summary), "summary"));
        finding.details().forEach(detail -> card.getChildren().add(text(detail, "detail")));
        for (Report.Step step : finding.cure()) {
            card.getChildren().add(text(step.text(), "step"));
            if (!step.commands().isEmpty()) {
                card.getChildren().add(text(String.join("\n", step.commands()), "commands"));
            }
        }
        return card;
    }

    private static Node table(Report report) {
        GridPane table = new GridPane();
        table.getStyleClass().add("rows");
        for (ReportRow row : ReportRow.of(report)) {
            Label label = text(row.label(), "detail");
            label.setMinWidth(USE_PREF_SIZE);
            table.addRow(table.getRowCount(), label, text(row.value(), "value"));
        }
        return table;
    }

    private static Label text(String text, String style) {
        Label label = new Label(text);
        label.getStyleClass().add(style);
        label.setWrapText(true);
        label.setMinHeight(USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        return label;
    }
}
