package org.aqualife.app.window.shell;

import java.text.MessageFormat;
import java.util.ResourceBundle;

/** The words of one package, from its {@code texts.properties}, in the user's language where there is a translation. */
public final class Wording {
    private final ResourceBundle bundle;

    public Wording(Class<?> memberOfPackage) {
        bundle = ResourceBundle.getBundle(memberOfPackage.getPackageName() + ".texts");
    }

    public String get(String key, Object... arguments) {
        return MessageFormat.format(bundle.getString(key), arguments);
    }
}
