package org.aqualife.aquarium.saving;

/** A file was saved by a later release, and must be left as it is. */
public final class NewerFormatException extends Exception {
    NewerFormatException(String file, int format) {
        super(file + " is from a newer Aqualife (format " + format + ")");
    }
}
