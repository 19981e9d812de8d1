package org.aqualife.overlay.testkit.lan;

/** The test network could not be built or changed. */
public final class LanException extends RuntimeException {
    LanException(String message) {
        super(message);
    }

    LanException(String message, Throwable cause) {
        super(message, cause);
    }
}
