package org.aqualife.app.settings;

import java.util.Locale;

/** Everything that a user can set. The command line, its help and the settings file all go by this one list. */
enum Setting {
    NAME("NAME", "The tank's name, in any script. Default: a generated one, which is kept."),
    DATA_DIR("DIR", "Where identity, fish, settings and logs are kept. Default: the platform's folder."),
    HEADLESS("", "Run without a window."),
    FULLSCREEN("", "Fill the screen."),
    KIOSK("", "Fill the screen, and hide the settings and the exit."),
    MONITOR("N", "The monitor to open on, from 1, left to right. Default: where the window was last."),
    WINDOW("WxH+X+Y", "The window's size and place. Default: as it was last."),
    QUALITY("auto|high|low", "How much work the picture may take. Default: auto."),
    DRAWING("yes|no", "Whether people may add their own fish at this tank. Default: yes."),
    WORLD("NAME", "Which aquarium to join. Default: the open one."),
    PASSPHRASE_FILE("FILE", "A file that holds the world's passphrase."),
    BOOTSTRAP("HOST[:PORT]", "A bootstrap server, which knows tanks in other subnets. Repeatable."),
    JOIN("HOST[:PORT]", "A tank that a broadcast does not reach. Repeatable."),
    INTERFACE("NAME", "Use only this network adapter; lo keeps a world inside one computer."),
    PORT("N", "The TCP port. Default: the usual one, else the next free one."),
    POSITION("N", "The tank's place among those of its subnet, from 1, left to right. Default: as it was last."),
    FISH("N", "How many fish hatch on a data folder's first visit to a world. Default: " + Settings.DEFAULT_FISH + "."),
    ECOSYSTEM("calm|wild", "In a calm tank no fish is born or dies by itself. Default: wild."),
    SPEED("X", "Multiplies aquarium time. Default: 1."),
    EVENTS("FILE", "Append one JSON object per event to this file; - is standard output.");

    final String valueLabel;
    final String description;

    Setting(String valueLabel, String description) {
        this.valueLabel = valueLabel;
        this.description = description;
    }

    /** As written in a settings file. */
    String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** As written on the command line. */
    String option() {
        return "--" + key();
    }

    boolean isSwitch() {
        return valueLabel.isEmpty();
    }

    /** Whether two tanks on one computer would clash if both had the same value. */
    boolean belongsToOneTank() {
        return switch (this) {
            case NAME, PORT, EVENTS, POSITION, MONITOR, WINDOW -> true;
            default -> false;
        };
    }
}
