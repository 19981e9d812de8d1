package org.aqualife.app.window.shell;

import java.text.MessageFormat;
import java.util.ResourceBundle;

/** The words of one package, from its {@code texts.properties}, in the user's language where there is a translation. */
public final class TextBundle {
    /** The words of the window outside its sheets, which several packages share. */
    public static final TextBundle WINDOW = new TextBundle("org.aqualife.app.window");

    private final ResourceBundle bundle;

    public TextBundle(Class<?> memberOfPackage) {
        this(memberOfPackage.getPackageName());
    }

    private TextBundle(String packageName) {
        bundle = ResourceBundle.getBundle(packageName + ".texts");
    }

    public String get(String key, Object... arguments) {
        return MessageFormat.format(bundle.getString(key), arguments);
    }
}
