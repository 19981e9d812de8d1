package org.aqualife.app.settings;

import java.util.Optional;

/**
 * The settings that can be changed in the window, as they were typed.
 *
 * @param servers bootstrap servers, with commas or spaces between them
 * @param adapter empty for all of them
 */
public record Preferences(
        String name,
        String world,
        Passphrase passphrase,
        String servers,
        Optional<String> adapter,
        int monitor,
        Quality quality,
        boolean drawing) {
    /** The window is never told the passphrase in force. */
    public sealed interface Passphrase {}

    public record NoPassphrase() implements Passphrase {}

    public record SamePassphrase() implements Passphrase {}

    public record NewPassphrase(String text) implements Passphrase {
        /** Keeps it out of any log. */
        @Override
        public String toString() {
            return "NewPassphrase";
        }
    }
}
