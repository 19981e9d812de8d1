package org.aqualife.overlay.host;

/**
 * Broadcasts by which an {@code Examination} learns whose broadcasts get through, since otherwise only the head of a
 * chain sends any. The hosts deal with them, and no peer is told.
 */
public sealed interface CheckupMessage extends Message {
    record Call() implements CheckupMessage {}

    record Present() implements CheckupMessage {}
}
