package org.aqualife.app.folder;

import org.aqualife.app.console.Json;

/**
 * Something that is wrong with a tank's files, as {@code status}, {@code doctor} and the window show it.
 *
 * @param message a clause without a capital or a full stop, which names the file and the cause
 */
public record Trouble(Kind kind, String message) {
    /** The gravest first. Their ids are part of the JSON. */
    public enum Kind {
        NOT_SAVING,
        NOT_LOGGING,
        FILE_DAMAGED,
        SETTINGS_UNCLEAR;

        public String id() {
            return Json.word(this);
        }
    }
}
