package org.aqualife.overlay.lab.relaxed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;
import org.aqualife.overlay.Key;
import org.junit.jupiter.api.Test;

class MeasuresTest {
    private final Ranges ranges = new Ranges();

    @Test
    void allThatHangsOnOnePeerOfTheCoreIsOneBranch() {
        Map<Integer, Integer> successors = new TreeMap<>(Map.of(1, 2, 2, 3, 3, 6, 4, 5, 5, 6, 6, 8, 7, 8, 8, 2, 9, 9));

        Branches branches = Branches.of(successors);

        assertThat(branches).isEqualTo(new Branches(3, 4, 2, 4, 1));
        assertThat(branches.meanSize()).isEqualTo(4.0 / 3);
        assertThat(branches.meanOverCore()).isEqualTo(1);
    }

    @Test
    void anOverlapIsCountedHoweverBriefItIs() {
        ringOfThree();
        assertThat(ranges.takePeak()).isZero();

        ranges.claim(key(10), key(20), 1);
        assertThat(ranges.covered()).isEqualTo(1);
        ranges.claim(key(10), key(30), 1);

        assertThat(ranges.covered()).isZero();
        assertThat(ranges.takePeak()).isEqualTo(1);
        assertThat(ranges.takePeak()).isZero();
    }

    @Test
    void anAnswerIsWrongIfItPassesOverAPeerThatHadJoinedBeforeTheQuestion() {
        ringOfThree();
        ranges.claim(key(5), null, 100);

        assertThat(ranges.covered()).isEqualTo(1);
        assertThat(ranges.passesOver(key(31), key(10), 99)).isFalse();
        assertThat(ranges.passesOver(key(31), key(10), 101)).isTrue();
        assertThat(ranges.passesOver(key(6), key(10), 101)).isFalse();
        assertThat(ranges.passesOver(key(20), key(30), 101)).isTrue();
    }

    private void ringOfThree() {
        ranges.claim(key(10), key(30), 0);
        ranges.claim(key(20), key(10), 0);
        ranges.claim(key(30), key(20), 0);
    }

    private static Key key(long seat) {
        return new Key(0, seat);
    }
}
