package org.aqualife.app.settings;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ChosenWorldTest {
    /** If one of these changes, users lose sight of their saved fish. */
    @Test
    void labelsNeverChange() {
        assertThat(ChosenWorld.open("aqualife").label()).isEqualTo("aqualife-a332d673711c");
        assertThat(ChosenWorld.open(" ROOM 12").label()).isEqualTo("room-12-6eb03b66d993");
        assertThat(ChosenWorld.withPassphrase("Room 12", "cafe\u0301").label()).isEqualTo("room-12-217ac344f334");
        assertThat(ChosenWorld.open("珊瑚").label()).isEqualTo("world-2c28758bcc8c");
    }

    @Test
    void aLabelIsOneShortFileNameWhateverTheWorldIsCalled() {
        assertThat(ChosenWorld.open("../..\\nul:" + "x".repeat(190)).label()).matches("[a-z0-9-]{1,40}");
    }
}
