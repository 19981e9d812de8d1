package org.aqualife.overlay.lab.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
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

    private Journal journal(String... lines) throws IOException {
        return new Journal(Files.writeString(Files.createTempFile(folder, "", ""), String.join("\n", lines))).catchUp();
    }

    private static String sides(long at, String left, String right) {
        return "{'at':%d,'event':'neighbours','left':%s,'right':%s}\n"
                .formatted(at, left, right)
                .replace('\'', '"');
    }

    private Map<String, Journal> members(String... nameLeftRight) throws IOException {
        Map<String, Journal> journals = new LinkedHashMap<>();
        for (String member : nameLeftRight) {
            journals.put(
                    member.substring(1, 2),
                    journal(sides(1, "'" + member.charAt(0) + "'", "'" + member.charAt(2) + "'")));
        }
        return journals;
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
        Journal journal =
                journal(sides(1, "'a'", "null") + sides(2, "'a'", "'b'") + sides(3, "'a'", "'b'") + "{\"at\":4,");

        assertThat(journal.changes()).isEqualTo(2);
        assertThat(journal.changedAt()).isEqualTo(2);
    }

    @Test
    void aHandOverRunsFromAFishLeavingToTheSameFishArriving() {
        Sample delays = new Sample();

        HandOverBench.pair(
                List.of(
                        new Journal.Move(5, "early", "arrived"),
                        new Journal.Move(17, "x", "arrived"),
                        new Journal.Move(12, "y", "arrived"),
                        new Journal.Move(10, "x", "left"),
                        new Journal.Move(12, "y", "left"),
                        new Journal.Move(20, "z", "left"),
                        new Journal.Move(900, "z", "revived")),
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
