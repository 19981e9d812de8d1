package org.aqualife.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aqualife.overlay.lab.report.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The benchmarks' own judgement. They themselves run only on request. */
class BenchTest {
    @TempDir
    Path folder;

    private EventReader eventReader(String... lines) throws IOException {
        return new EventReader(Files.writeString(Files.createTempFile(folder, "", ""), String.join("\n", lines)))
                .catchUp();
    }

    private static String sides(long at, String left, String right) {
        return "{'at':%d,'event':'neighbours','left':%s,'right':%s}\n"
                .formatted(at, left, right)
                .replace('\'', '"');
    }

    private Map<String, EventReader> members(String... nameLeftRight) throws IOException {
        Map<String, EventReader> eventReaders = new LinkedHashMap<>();
        for (String member : nameLeftRight) {
            eventReaders.put(
                    member.substring(1, 2),
                    eventReader(sides(1, "'" + member.charAt(0) + "'", "'" + member.charAt(2) + "'")));
        }
        return eventReaders;
    }

    @Test
    void aMissingJarGetsOneLineThatNamesIt(@TempDir Path empty) {
        StringWriter errors = new StringWriter();

        int status =
                Bench.commandLine().setErr(new PrintWriter(errors)).execute("--jar=" + empty.resolve("missing.jar"));

        assertThat(status).isEqualTo(2);
        assertThat(errors.toString().lines()).singleElement().asString().contains("aqualife-bench: ", "missing.jar");
    }

    @Test
    void aRingIsClosedOnlyIfOneWalkMeetsAllAndBothEndsOfEachLinkAgree() throws IOException {
        assertThat(Cluster.isRing(members("cab", "abc", "bca"))).isTrue();
        assertThat(Cluster.isRing(members("aaa"))).isTrue();
        assertThat(Cluster.isRing(members("bab", "aba", "dcd", "cdc"))).isFalse();
        assertThat(Cluster.isRing(members("cab", "cbc", "bca"))).isFalse();
        assertThat(Cluster.isRing(members("cab", "abc"))).isFalse();
    }

    @Test
    void aViewThatLeavesTheNeighboursAloneIsNoChangeAndHalfALineWaits() throws IOException {
        EventReader eventReader =
                eventReader(sides(1, "'a'", "null") + sides(2, "'a'", "'b'") + sides(3, "'a'", "'b'") + "{\"at\":4,");

        assertThat(eventReader.changes()).isEqualTo(2);
        assertThat(eventReader.changedAt()).isEqualTo(2);
    }

    @Test
    void aHandOverRunsFromAFishLeavingToTheSameFishArriving() {
        Sample delays = new Sample();

        HandOverBench.pair(
                List.of(
                        new EventReader.Move(5, "early", "arrived"),
                        new EventReader.Move(17, "x", "arrived"),
                        new EventReader.Move(12, "y", "arrived"),
                        new EventReader.Move(10, "x", "left"),
                        new EventReader.Move(12, "y", "left"),
                        new EventReader.Move(20, "z", "left"),
                        new EventReader.Move(900, "z", "revived")),
                delays);

        assertThat(delays).hasToString("3.5 (0 to 7)");
    }

    @Test
    void aTargetSaysWhenItIsMissed() {
        Sample ours = new Sample();
        ours.add(0.3);

        assertThat(Target.ratio(ours, 1, "tuned", 0.25)).isEqualTo("0.3 x tuned; at most 0.25: MISSED");
        assertThat(Target.ratio(ours, 2, "tuned", 0.25)).endsWith(": met");
    }
}
