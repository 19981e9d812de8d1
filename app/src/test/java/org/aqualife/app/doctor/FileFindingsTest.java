package org.aqualife.app.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.aqualife.app.console.Json;
import org.aqualife.app.folder.Trouble;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FileFindingsTest {
    private static final Report HEALTHY = Json.read(
            JsonParser.parseString("{\"healthy\": true, \"findings\": []}").getAsJsonObject(), Report.class);

    @ParameterizedTest
    @EnumSource
    void eachTroubleIsAFindingInTheManualAndOnlyNotSavingIsAProblem(Trouble.Kind kind) throws IOException {
        Report report = FileFindings.addTo(HEALTHY, List.of(new Trouble(kind, "one"), new Trouble(kind, "two")));

        assertThat(report.healthy()).isEqualTo(kind != Trouble.Kind.NOT_SAVING);
        assertThat(report.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.id()).isEqualTo(kind.id());
            assertThat(finding.details()).containsExactly("one", "two");
        });
        assertThat(Files.readString(Path.of("../docs/doctor.md"))).contains("| `" + kind.id() + "` |");
    }
}
