package org.aqualife.app.doctor;

import java.text.MessageFormat;
import java.util.Arrays;
import java.util.ResourceBundle;
import org.aqualife.app.console.Console;

/** The doctor's words. Whatever is put into one of them stays on its line, and cannot steer a terminal. */
final class DoctorTexts {
    private static final ResourceBundle BUNDLE =
            ResourceBundle.getBundle(DoctorTexts.class.getPackageName() + ".texts");

    private DoctorTexts() {}

    /** Numbers are ports, and so have no separators. */
    static String get(String key, Object... arguments) {
        Object[] plain = Arrays.stream(arguments).map(String::valueOf).toArray();
        return Console.oneLine(MessageFormat.format(BUNDLE.getString(key), plain));
    }
}
