package org.aqualife.imaging.picture;

/** A file cannot become a fish. The window has words for each reason. */
public final class UnusablePictureException extends Exception {
    public enum Reason {
        CANNOT_OPEN,
        TOO_MANY_BYTES,
        NOT_PNG_OR_JPEG,
        TOO_MANY_PIXELS,
        DAMAGED,
        NO_DRAWING
    }

    private final Reason reason;

    UnusablePictureException(Reason reason) {
        super(reason.name());
        this.reason = reason;
    }

    UnusablePictureException(Reason reason, Throwable cause) {
        super(reason.name(), cause);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
