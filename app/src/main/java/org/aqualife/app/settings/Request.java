package org.aqualife.app.settings;

import java.util.Optional;

/** What a command line asks for. A sub-command is one more kind of request. */
public sealed interface Request {
    /** The help or the version. */
    record Print(String text) implements Request {}

    record RunTank(Choices choices) implements Request {}

    /** With {@code network}, some choice is about the network, and would be lost on a tank that runs already. */
    record Examine(Choices choices, boolean json, boolean network) implements Request {}

    /** The only choice that counts is the data folder. */
    record ShowStatus(Choices choices, boolean json, Optional<String> find) implements Request {}
}
