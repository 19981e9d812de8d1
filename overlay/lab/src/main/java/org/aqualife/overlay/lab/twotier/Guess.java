package org.aqualife.overlay.lab.twotier;

/** How long a node takes every other chain to be. */
enum Guess {
    /** Theorem 3.3.2. A primary always knows the length of its own chain. */
    OWN_PLACE("its own place"),
    /** Corollaries 3.3.3 and 3.3.4. */
    OWN_CHAIN("its own chain"),
    /** Not in the thesis: the beacon has to be asked anyway, and says which ids are vacant. */
    FULL_CHAIN("a full chain");

    final String title;

    Guess(String title) {
        this.title = title;
    }
}
