package org.aqualife.overlay.lab.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;

class ReportTest {
    @Test
    void aTableIsMarkdownForPeopleAndCsvForPrograms() {
        Table table = new Table("t", "Title", "Name", "Figure");
        table.add("a, \"b\"", 0.012345);
        table.add("c", 12345.6);

        assertThat(table).hasToString("""
            Title

            | Name   | Figure |
            | ------ | ------ |
            | a, "b" | 0.0123 |
            | c      | 12346  |
            """);
        assertThat(table.toCsv()).isEqualTo("Name,Figure\n\"a, \"\"b\"\"\",0.0123\nc,12346\n");
    }

    @Test
    void anAxisEndsAtRoundNumbersBeyondItsValues() {
        assertThat(Axis.over(DoubleStream.of(130, 470).summaryStatistics(), false)
                        .ticks())
                .containsExactly(0.0, 100.0, 200.0, 300.0, 400.0, 500.0);
        assertThat(Axis.over(DoubleStream.of(30, 1_000).summaryStatistics(), true)
                        .ticks())
                .containsExactly(10.0, 100.0, 1_000.0);
        assertThat(Axis.over(DoubleStream.of(0).summaryStatistics(), false).place(0))
                .isZero();
    }

    @Test
    void chartsAreWellFormedWhateverTheirWordsAndValues() throws Exception {
        LineChart lines = new LineChart("lines", "a < b & c", "x", "<y>").logarithmic(true, true);
        lines.measured("'one'", 10, 0);
        lines.measured("'one'", 100, 5);
        lines.claimed("paper", 100, Double.NaN);
        BarChart bars = new BarChart("bars", "a < b & c", "s");
        bars.add("<group>", "one", Double.NaN);
        bars.add("<group>", "two", 3);

        Map<String, String> files =
                new Report(List.of(new Claim("1", "2", "3", false)), List.of(), List.of(lines, bars)).files("x");

        assertThat(files).containsOnlyKeys("x-claims.csv", "x-lines.svg", "x-bars.svg");
        assertThat(files.get("x-claims.csv")).endsWith("1,2,3,NO\n");
        for (String svg : List.of(files.get("x-lines.svg"), files.get("x-bars.svg"))) {
            var root = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)))
                    .getDocumentElement();
            assertThat(root.getTextContent()).contains("a < b & c");
            assertThat(svg).doesNotContain("NaN", "Infinity");
        }
    }
}
