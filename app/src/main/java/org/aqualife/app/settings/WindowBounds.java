package org.aqualife.app.settings;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A window's size and place on the desktop, written as {@code 1280x720+40+60}. */
public record WindowBounds(int x, int y, int width, int height) {
    private static final Pattern WRITTEN =
            Pattern.compile("([1-9]\\d{0,4})x([1-9]\\d{0,4})([+-]\\d{1,6})([+-]\\d{1,6})");

    public static Optional<WindowBounds> parse(String text) {
        Matcher parts = WRITTEN.matcher(text.strip());
        return parts.matches()
                ? Optional.of(new WindowBounds(
                        Integer.parseInt(parts.group(3)),
                        Integer.parseInt(parts.group(4)),
                        Integer.parseInt(parts.group(1)),
                        Integer.parseInt(parts.group(2))))
                : Optional.empty();
    }

    @Override
    public String toString() {
        return width + "x" + height + (x < 0 ? "" : "+") + x + (y < 0 ? "" : "+") + y;
    }
}
