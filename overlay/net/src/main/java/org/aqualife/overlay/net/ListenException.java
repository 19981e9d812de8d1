package org.aqualife.overlay.net;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A node could not begin to listen. The message is one line that is fit for the user. */
public final class ListenException extends IOException {
    public enum Reason {
        UNKNOWN_ADAPTER,
        /** Taken by another program, or closed to this user. */
        PORT_UNAVAILABLE,
        /** The system would not list its adapters, or open a socket. */
        NO_NETWORK
    }

    private final Reason reason;

    ListenException(Reason reason, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
