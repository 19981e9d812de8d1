package org.aqualife.overlay.store;

import java.util.Optional;
import java.util.function.Consumer;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Hash;

/** Which peer is the root of a name. With the {@link Leafset}, it is all that the store needs of a ring. */
public interface RootLocator {
    boolean isSelf(Hash name);

    /** The root, as far as this peer can tell without asking. */
    Optional<Contact> inSight(Hash name);

    /** The answer never comes before this returns. */
    void lookUp(Hash name, Consumer<Optional<Contact>> answer);
}
