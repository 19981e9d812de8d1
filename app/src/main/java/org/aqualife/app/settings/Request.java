package org.aqualife.app.settings;

import java.util.Optional;

/** What a command line asks for. A sub-command is one more kind of request. */
public sealed interface Request {
    /** The help or the version. */
    record Print(String text) implements Request {}

    record RunTank(RawSettings choices) implements Request {}

    /** {@code network} is true if a network option was given, which a running tank would ignore. */
    record Examine(RawSettings choices, boolean json, boolean network) implements Request {}

    /** The only choice that counts is the data folder. */
    record ShowStatus(RawSettings choices, boolean json, Optional<String> find) implements Request {}
}
