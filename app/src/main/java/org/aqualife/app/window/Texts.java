package org.aqualife.app.window;

import java.text.MessageFormat;
import java.util.ResourceBundle;

/** The window's own words, in the user's language where there is a translation. */
final class Texts {
    private static final ResourceBundle BUNDLE = ResourceBundle.getBundle("org.aqualife.app.window.texts");

    private Texts() {}

    static String get(String key, Object... arguments) {
        return MessageFormat.format(BUNDLE.getString(key), arguments);
    }
}
