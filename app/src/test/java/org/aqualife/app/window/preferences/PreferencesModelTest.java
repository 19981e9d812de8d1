package org.aqualife.app.window.preferences;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.aqualife.app.settings.Preferences;
import org.aqualife.app.settings.Quality;
import org.junit.jupiter.api.Test;

class PreferencesModelTest {
    private static final Preferences PRIVATE = new Preferences(
            "Reef", "room", new Preferences.SamePassphrase(), "", Optional.of("lo"), 2, Quality.LOW, false);

    private final PreferencesModel model = new PreferencesModel();

    @Test
    void anUntouchedFormAsksForWhatIsInForce() {
        model.load(PRIVATE);

        assertThat(model.wanted()).isEqualTo(PRIVATE);
    }

    @Test
    void aPassphraseIsReplacedByTypingAndDroppedOnlyByUnticking() {
        model.load(PRIVATE);

        model.passphrase.set("sesame");
        assertThat(model.wanted().passphrase()).isEqualTo(new Preferences.NewPassphrase("sesame"));
        assertThat(model.wanted().toString()).doesNotContain("sesame");
        model.locked.set(false);
        assertThat(model.wanted().passphrase()).isEqualTo(new Preferences.NoPassphrase());
    }
}
