package org.aqualife.app.window.scene;

import static org.aqualife.app.window.shell.DisplayNames.tidy;

import org.aqualife.app.window.shell.TextBundle;
import org.aqualife.aquarium.water.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * The words over the water. An empty text is not shown.
 *
 * @param notice a quiet remark about the tank as a whole
 */
public record Captions(String name, Sign left, Sign right, String notice) {
    /** What one side says: a neighbour's name if fish can go there, and otherwise why not. */
    public record Sign(String text, boolean open) {
        static final Sign NONE = new Sign("", false);

        private static Sign of(@Nullable String neighbour) {
            return neighbour == null
                    ? new Sign(TextBundle.WINDOW.get("repairing"), false)
                    : new Sign(tidy(neighbour), true);
        }
    }

    public static Captions of(Snapshot snapshot, boolean offline, boolean passphraseDiffers) {
        String name = tidy(snapshot.name());
        String why = TextBundle.WINDOW.get(passphraseDiffers ? "passphraseDiffers" : "alone");
        return snapshot.alone()
                ? new Captions(name, Sign.NONE, Sign.NONE, offline ? "" : why)
                : new Captions(name, Sign.of(snapshot.left()), Sign.of(snapshot.right()), "");
    }

    public String title() {
        return TextBundle.WINDOW.get("title", name);
    }
}
