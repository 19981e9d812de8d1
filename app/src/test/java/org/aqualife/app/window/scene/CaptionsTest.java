package org.aqualife.app.window.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.aqualife.app.window.scene.Captions.Sign;
import org.aqualife.aquarium.water.Snapshot;
import org.junit.jupiter.api.Test;

class CaptionsTest {
    private static Captions captions(String name, String left, String right, boolean alone) {
        return Captions.of(new Snapshot(List.of(), 0, 1, name, 0, left, right, alone), false, false);
    }

    private static String shown(String name) {
        return captions("Reef", name, name, false).left().text();
    }

    @Test
    void aLoneTankLooksForOthersAndNamesNoNeighbours() {
        assertThat(captions("Reef", "Reef", "Reef", true))
                .isEqualTo(new Captions("Reef", Sign.NONE, Sign.NONE, "Looking for other tanks…"));
    }

    @Test
    void aTankThatIsOffTheNetworkDoesNotClaimToLookForOthers() {
        Snapshot alone = new Snapshot(List.of(), 0, 1, "Reef", 0, "Reef", "Reef", true);

        assertThat(Captions.of(alone, true, true).notice()).isEmpty();
    }

    @Test
    void aSideUnderRepairSaysSoWhileTheOtherKeepsItsName() {
        assertThat(captions("Reef", null, "Cove", false))
                .isEqualTo(new Captions("Reef", new Sign("Reconnecting…", false), new Sign("Cove", true), ""));
    }

    @Test
    void namesAreKeptAsText() {
        String name = "<b>珊瑚</b> 'é' {0} %s _🐠";

        assertThat(shown(name)).isEqualTo(name);
        assertThat(captions(name, null, null, true).title()).isEqualTo("Aqualife: " + name);
    }

    @Test
    void aNameStaysOnOneLineAndCannotReverseWhatFollows() {
        assertThat(shown("one\r\ntwo\0three" + Character.toString(0x202e))).isEqualTo("one two three");
    }

    @Test
    void aLongNameIsCutBetweenWholeCharacters() {
        String thumb = "👍🏽";

        assertThat(shown(thumb.repeat(32))).isEqualTo(thumb.repeat(32));
        assertThat(shown(thumb.repeat(33))).isEqualTo(thumb.repeat(32) + "…");
    }
}
