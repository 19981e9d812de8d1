package org.aqualife.app.window.controls;

import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import org.aqualife.app.window.shell.TextBundle;

/** Everything that a user can ask of the window. The buttons, the keys and the help sheet all go by this one list. */
public enum Action {
    FEED(Audience.VISITOR, key(KeyCode.F), ""),
    KNOCK(Audience.VISITOR, key(KeyCode.K), ""),
    CARD(Audience.VISITOR, key(KeyCode.C), ""),
    DRAW(Audience.VISITOR, key(KeyCode.D), "M3 21 L4.5 15.5 L16.5 3.5 L20.5 7.5 L8.5 19.5 Z M14 6 L18 10"),
    MY_FISH(
            Audience.VISITOR,
            key(KeyCode.M),
            "M22 12 C18 4.5 10 5 6.5 12 C10 19 18 19.5 22 12 Z M6.5 12 L2 7.5 V16.5 Z M17 11 v0.1"),
    MOVE_LEFT(Audience.OWNER, withShortcut(KeyCode.LEFT), "M13 6 H22 V18 H13 Z M9.5 12 H2 M5.5 8.5 L2 12 L5.5 15.5"),
    IDENTIFY(Audience.OWNER, key(KeyCode.I), "M2 4 H22 V17 H2 Z M8 21 H16 M10.3 9 L12.3 7.5 V13.5"),
    MOVE_RIGHT(
            Audience.OWNER, withShortcut(KeyCode.RIGHT), "M11 6 H2 V18 H11 Z M14.5 12 H22 M18.5 8.5 L22 12 L18.5 15.5"),
    RING(
            Audience.VISITOR,
            key(KeyCode.R),
            circle(12, 4.5, 2.5) + circle(5, 17, 2.5) + circle(19, 17, 2.5)
                    + "M17 6.5 A8 8 0 0 1 20 12 M15 20.5 A8 8 0 0 1 9 20.5 M4 12 A8 8 0 0 1 7 6.5"),
    DOCTOR(
            Audience.OWNER,
            key(KeyCode.W),
            circle(10.5, 10.5, 8) + "M16.3 16.3 L22 22 M5.5 10.5 H8 L9.5 7 L11.5 14 L13 10.5 H15.5"),
    ANOTHER(Audience.OWNER, withShortcut(KeyCode.N), "M2 5 H22 V19 H2 Z M12 8.5 V15.5 M8.5 12 H15.5"),
    SETTINGS(
            Audience.OWNER,
            withShortcut(KeyCode.COMMA),
            "M3 7 H5.5 M10.5 7 H21 M3 17 H13.5 M18.5 17 H21" + circle(8, 7, 2.5) + circle(16, 17, 2.5)),
    FULL_SCREEN(Audience.OWNER, key(KeyCode.F11), "M3 9 V4 H8 M16 4 H21 V9 M21 15 V20 H16 M8 20 H3 V15"),
    HELP(
            Audience.VISITOR,
            key(KeyCode.F1),
            circle(12, 12, 9.5) + "M9.2 9.5 C9.2 6 14.8 6 14.8 9.5 C14.8 11.5 12 11.3 12 13.5 M12 17 v0.1"),
    QUIT(Audience.OWNER, withShortcut(KeyCode.Q), "");

    /** A kiosk offers only what is for visitors. */
    enum Audience {
        VISITOR,
        OWNER
    }

    private final Audience audience;

    @SuppressWarnings("ImmutableEnumChecker") // It is immutable, but does not say so.
    private final KeyCombination keys;

    private final String icon;

    Action(Audience audience, KeyCombination keys, String icon) {
        this.audience = audience;
        this.keys = keys;
        this.icon = icon;
    }

    public boolean isOffered(boolean kiosk, boolean drawing) {
        return (!kiosk || audience == Audience.VISITOR) && (drawing || this != DRAW);
    }

    /** While a sheet is open, all other keys are the sheet's. */
    public boolean worksOverSheets() {
        return this == FULL_SCREEN || this == QUIT;
    }

    public KeyCombination keys() {
        return keys;
    }

    /** Strokes on a grid of 24 by 24, as an SVG path; empty if there is no button. */
    String icon() {
        return icon;
    }

    public String label() {
        return TextBundle.WINDOW.get("action." + this);
    }

    String explanation() {
        return TextBundle.WINDOW.get("action." + this + ".help");
    }

    private static KeyCombination key(KeyCode code) {
        return new KeyCodeCombination(code);
    }

    private static KeyCombination withShortcut(KeyCode code) {
        return new KeyCodeCombination(code, KeyCombination.SHORTCUT_DOWN);
    }

    private static String circle(double x, double y, double radius) {
        String half = " a" + radius + " " + radius + " 0 1 0 ";
        return " M" + (x - radius) + " " + y + half + 2 * radius + " 0" + half + -2 * radius + " 0 ";
    }
}
