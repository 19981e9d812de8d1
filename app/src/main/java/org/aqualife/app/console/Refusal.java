package org.aqualife.app.console;

/** An expected reason to give up. Its message is one line for the user, and it is never shown as a stack trace. */
public final class Refusal extends Exception {
    private final int exitStatus;

    private Refusal(String message, int exitStatus) {
        super(message);
        this.exitStatus = exitStatus;
    }

    /** The user asked for something that makes no sense. */
    public static Refusal wrongOption(String message) {
        return new Refusal(message, 2);
    }

    /** The options are fine, but the computer does not allow them. */
    public static Refusal cannotStart(String message) {
        return new Refusal(message, 1);
    }

    /** A question to a running tank got no answer. */
    public static Refusal failed(String message) {
        return new Refusal(message, 1);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    public int exitStatus() {
        return exitStatus;
    }
}
