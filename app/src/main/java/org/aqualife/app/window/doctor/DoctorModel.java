package org.aqualife.app.window.doctor;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.aqualife.app.doctor.Report;
import org.aqualife.app.doctor.ReportText;
import org.aqualife.app.window.shell.FailureTexts;
import org.aqualife.app.window.shell.TextBundle;
import org.jspecify.annotations.Nullable;

/** The state of the sheet: an examination under way, its report, or why there is none. Use it on the JavaFX thread. */
final class DoctorModel {
    private static final TextBundle TEXTS = new TextBundle(DoctorModel.class);

    final BooleanProperty busy = new SimpleBooleanProperty();
    final StringProperty headline = new SimpleStringProperty("");

    /** Null while there is none that is up to date. */
    final ObjectProperty<@Nullable Report> report = new SimpleObjectProperty<>();

    private final Supplier<CompletableFuture<Report>> doctor;

    /** The doctor's futures must complete on the JavaFX thread. */
    DoctorModel(Supplier<CompletableFuture<Report>> doctor) {
        this.doctor = doctor;
    }

    void examine() {
        if (busy.get()) {
            return;
        }
        busy.set(true);
        report.set(null);
        headline.set(TEXTS.get("busy"));
        var unused = doctor.get().whenComplete((result, failure) -> {
            headline.set(failure == null ? result.verdict() : FailureTexts.explain(failure));
            report.set(result);
            busy.set(false);
        });
    }

    /** The report as {@code doctor} prints it. */
    String asText() {
        Report shown = report.get();
        return shown == null ? "" : ReportText.of(shown);
    }
}
