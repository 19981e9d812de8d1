package org.aqualife.overlay.host;

/**
 * Broadcasts by which somebody who examines a network learns whose broadcasts get through, since otherwise only the head
 * of a chain sends any. The hosts deal with them, and no peer is told.
 */
public sealed interface Muster extends Message {
    record Call() implements Muster {}

    record Present() implements Muster {}
}
