package org.aqualife.overlay.net.wire;

/** Bytes that are not what they claim to be. */
public final class MalformedException extends Exception {
    MalformedException(RuntimeException cause) {
        super(cause.getMessage(), cause);
    }
}
