package org.aqualife.overlay.net.bootstrap;

import java.util.List;
import org.aqualife.overlay.Address;

/** How a request ended. */
public sealed interface Outcome {
    record Answer(List<Address> contacts) implements Outcome {}

    /** From the one that says least about the server to the one that says most. */
    enum Failure implements Outcome {
        UNRESOLVED("the name does not resolve"),
        OTHER_ADAPTER("it cannot be reached through the chosen network adapter"),
        NO_ROUTE("there is no route to it"),
        SILENT("no answer"),
        REFUSED("nothing listens there"),
        FOREIGN("it is not an Aqualife bootstrap server");

        private final String phrase;

        Failure(String phrase) {
            this.phrase = phrase;
        }

        /** In words for the user. */
        public String phrase() {
            return phrase;
        }
    }
}
