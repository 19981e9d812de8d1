package org.aqualife.app.window.desktop;

/** No window can be opened on this computer. The message is one line, meant for the user. */
public final class NoDisplayException extends Exception {
    NoDisplayException(String reason, Throwable cause) {
        super("cannot open a window: " + reason + "; use --headless to run without one", cause);
    }
}
