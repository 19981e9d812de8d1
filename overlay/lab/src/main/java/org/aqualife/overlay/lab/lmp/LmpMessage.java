package org.aqualife.overlay.lab.lmp;

import org.aqualife.overlay.Contact;
import org.aqualife.overlay.host.Message;
import org.jspecify.annotations.Nullable;

/** The messages of sections 1.3 to 1.5. */
sealed interface LmpMessage extends Message {
    record Join() implements LmpMessage {}

    /** It names the leaver, since on a one-way ring others pass it on. */
    record Leave(Contact leaver, Contact right) implements LmpMessage {}

    record Grant(Contact process) implements LmpMessage {}

    record Ack(@Nullable Contact left) implements LmpMessage {}

    record Done() implements LmpMessage {}

    record Retry() implements LmpMessage {}
}
