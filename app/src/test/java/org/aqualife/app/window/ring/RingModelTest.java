package org.aqualife.app.window.ring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.aqualife.app.window.ring.Chart.Point;
import org.aqualife.app.window.ring.Chart.Spot;
import org.aqualife.aquarium.wall.Happening;
import org.aqualife.aquarium.wall.Happening.Kind;
import org.aqualife.aquarium.wall.Member;
import org.aqualife.aquarium.wall.Survey;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.PeerId;
import org.junit.jupiter.api.Test;

class RingModelTest {
    private final RingModel model = new RingModel();

    @Test
    void theTimelineTellsOfASuspicionARepairAndAReturnOnceEach() {
        Happening suspicion = new Happening(1, Kind.UNREACHABLE, "T2", 300);
        note(0, true, tank(1, 0), tank(2, 0), tank(3, 0));
        note(1_000, false, tank(1, 0, suspicion));
        note(9_000, true, tank(1, 0, suspicion), tank(3, 0));
        note(10_000, true, tank(1, 0), tank(2, 0), tank(3, 0));

        assertThat(model.timeline().lines())
                .extracting(Timeline.Line::text)
                .containsExactly(
                        "“T2” joined",
                        "The ring is closed again, with 2 tanks",
                        "“T2” is out of the ring",
                        "The ring is open, and being repaired",
                        "“T1” cannot reach “T2”");
    }

    @Test
    void aTankThatWasSurveyedBetweenItsTwoSeatsHasMovedAndNotJoined() {
        note(0, true, tank(1, 0), tank(2, 0), tank(3, 0));
        note(1_000, true, tank(2, 0), tank(3, 0));
        note(
                2_000,
                true,
                tank(2, 0),
                tank(3, 0),
                new Member(id(1), new Key(0, 4), "T1", null, null, false, 4, 0, List.of()));

        assertThat(model.timeline().lines())
                .extracting(Timeline.Line::text)
                .containsExactly("“T1” moved to number 3", "“T1” is out of the ring");
    }

    @Test
    void aGoodbyeThatBothNeighboursHeardIsOneLine() {
        Happening goodbye = new Happening(1, Kind.LEFT, "T2", 0);

        note(0, true, tank(1, 0, goodbye), tank(3, 0, goodbye));

        assertThat(model.timeline().lines()).extracting(Timeline.Line::text).containsExactly("“T2” said goodbye");
    }

    @Test
    void theTimelineIsBounded() {
        IntStream.range(0, 500).forEach(i -> model.timeline().noteOffline(i % 2 == 0, i));

        assertThat(model.timeline().lines()).hasSize(Timeline.MAX_LINES);
        assertThat(model.timeline().lines().get(0).atMillis()).isEqualTo(499);
    }

    @Test
    void tanksBeyondAGapStayForAWhileAsUnheard() {
        note(0, true, tank(1, 0), tank(2, 0), tank(3, 7));
        assertThat(model.summary()).isEqualTo("3 tanks in 2 subnets, with 12 fish");
        model.selectNext(-1);

        note(1_000, false, tank(1, 0));
        assertThat(model.selectedFacts()).isEqualTo("Number 1 of 1 · 4 fish\nEdge peer · Not heard");
        note(RecentTanks.MEMORY_MILLIS, false, tank(1, 0));
        assertThat(model.selectedFacts()).isEqualTo("Number 1 of 1 · 4 fish\nThis tank");
    }

    @Test
    void aDraggedTankLandsOnlyInItsOwnChain() {
        Chart chart = new Chart(hundred(), 500, 460, 13);
        Spot dragged = chart.spots().get(3);
        Point inChain = chart.at(chart.spots().get(10));
        Point nextChain = chart.at(chart.spots().get(30));

        assertThat(chart.landing(dragged, inChain.x(), inChain.y()).position()).isEqualTo(11);
        assertThat(chart.landing(dragged, nextChain.x(), nextChain.y()).position())
                .isEqualTo(25);
    }

    @Test
    void aHundredTanksNeverOverlapAndAllAreNamedIfThereIsRoom() {
        Chart small = new Chart(hundred(), 500, 460, 13);
        List<Spot> spots = small.spots();

        for (int i = 1; i < spots.size(); i++) {
            Point before = small.at(spots.get(i - 1));
            assertThat(small.at(spots.get(i)).distanceTo(before.x(), before.y()))
                    .isGreaterThan(2 * small.dotRadius());
        }
        assertThat(small.labelled(Set.of(id(37)))).contains(spots.get(37)).hasSizeBetween(35, 60);
        assertThat(new Chart(hundred(), 1100, 880, 17).labelled(Set.of())).hasSize(100);
    }

    private void note(long millis, boolean complete, Member... members) {
        model.note(new Survey(List.of(members), complete), id(1), List.of(), millis);
    }

    private static Survey hundred() {
        return new Survey(IntStream.range(0, 100).mapToObj(i -> tank(i, i / 25)).toList(), true);
    }

    private static Member tank(int number, long subnet, Happening... recent) {
        return new Member(id(number), new Key(subnet, number), "T" + number, null, null, false, 4, 0, List.of(recent));
    }

    private static PeerId id(int number) {
        return new PeerId(number, 0);
    }
}
