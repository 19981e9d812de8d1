package org.aqualife.overlay.peer;

import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.host.Message;

/** What one peer's application sends to another's. */
public record Payload(Bytes content) implements Message {}
