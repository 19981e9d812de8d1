package org.aqualife.app.window.card;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.aqualife.aquarium.Whereabouts;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.fish.Look;
import org.aqualife.aquarium.fish.Species;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Hash;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CardViewModelsTest {
    private final Random random = new Random(1);
    private final Fish pip = wild("Pip");
    private final FishTracker tracker = new FishTracker(pip, false);

    @ParameterizedTest
    @CsvSource({
        "59,Less than a minute",
        "60,1 minute",
        "3599,59 minutes",
        "3600,1 hour",
        "86399,23 hours",
        "86400,1 day",
        "864000,10 days"
    })
    void anAgeIsToldInTheLargestUnitThatFits(long seconds, String words) {
        assertThat(FishTexts.age(Duration.ofSeconds(seconds))).isEqualTo(words);
    }

    @ParameterizedTest
    @EnumSource
    void everySpeciesHasAName(Species species) {
        assertThat(FishTexts.kind(fish("Pip", Look.random(species, random)))).matches("[A-Z][a-z ]+");
    }

    @Test
    void namesFromOtherTanksAreOneLineOfPlainText() {
        tracker.heard(new Whereabouts.Swimming(pip, "<b>{0}'s\nlab"), false);

        assertThat(state().place()).isEqualTo("Visiting <b>{0}'s lab");
        assertThat(FishTexts.name(wild("\n"))).isEqualTo("A fish without a name");
    }

    @Test
    void onlyAFishThatIsKnownToBeAwayCanBeCalled() {
        assertThat(state().callable()).isFalse();
        tracker.heard(new Whereabouts.Swimming(pip, "Home"), true);
        assertThat(state().callable()).isFalse();
        assertThat(state().place()).isEqualTo("In this tank");

        tracker.heard(new Whereabouts.Swimming(pip.movedTo("Lab"), "Lab"), false);

        assertThat(state().callable()).isTrue();
        assertThat(FishTexts.journey(tracker.fish())).containsExactly("Home", "Lab");
    }

    @Test
    void aCalledFishThatDoesNotComeCanBeCalledAgain() {
        tracker.called();
        for (int look = 0; look < FishTracker.POLLS_AFTER_CALL; look++) {
            assertThat(state().place()).isEqualTo("On its way home…");
            assertThat(state().callable()).isFalse();
            tracker.heard(new Whereabouts.Swimming(pip, "Lab"), false);
        }

        assertThat(state().callable()).isTrue();
    }

    @Test
    void aFishThatIsGoneStaysGoneThoughItsLastFrameIsStillShown() {
        tracker.heard(new Whereabouts.Gone(true), true);
        tracker.heard(new Whereabouts.NoAnswer(), false);

        assertThat(state().place()).isEqualTo("Removed from the world");
    }

    @Test
    void peoplesFishComeFirstAndRowsNeverMove() {
        Fish older = drawn("Older drawing");
        Fish newer = drawn("Newer drawing");
        Fish fry = wild("Fry");
        MyFishModel model = new MyFishModel();

        model.list(List.of(pip, older, newer, fry), id -> true);
        model.list(List.of(wild("Latest"), older, fry, newer), id -> true);

        assertThat(model.rows())
                .extracting(row -> row.fish().name())
                .containsExactly("Newer drawing", "Older drawing", "Fry", "Pip", "Latest");
    }

    private FishTracker.State state() {
        return tracker.state().get();
    }

    private Fish wild(String name) {
        return fish(name, Look.random(random));
    }

    private Fish drawn(String name) {
        return fish(name, Look.drawn(Species.TANG, Hash.of(Bytes.ofText(name)), random));
    }

    private Fish fish(String name, Look look) {
        return new Fish(FishId.random(random), look, name, 1, "Home", 0, List.of("Home"));
    }
}
