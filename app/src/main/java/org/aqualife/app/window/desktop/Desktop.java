package org.aqualife.app.window.desktop;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.aqualife.app.settings.WindowBounds;

/**
 * The monitors at one moment, and where a window goes on them. Every answer lies wholly on one monitor.
 *
 * @param monitors the part of each that windows may use, the primary one first
 */
public record Desktop(List<WindowBounds> monitors) {
    public static final int MIN_WIDTH = 320;
    static final int MIN_HEIGHT = 200;

    private static final double WIDTH = 1280;
    private static final double HEIGHT = 720;
    private static final double MAX_SHARE = 0.9;

    /** A window and the one that opens on its right. */
    public record Pair(WindowBounds left, WindowBounds right) {}

    /** For a monitor counted from 1, left to right. With 0, or one that is unplugged, the window stays where it was. */
    WindowBounds place(Optional<WindowBounds> last, int monitor) {
        Optional<WindowBounds> chosen = monitors.stream()
                .sorted(Comparator.comparingInt(WindowBounds::x).thenComparingInt(WindowBounds::y))
                .skip(Math.max(0, monitor - 1))
                .findFirst()
                .filter(found -> monitor > 0);
        WindowBounds screen = chosen.or(() -> last.map(this::under)).orElse(monitors.get(0));
        double fit = Math.min(1, MAX_SHARE * Math.min(screen.width() / WIDTH, screen.height() / HEIGHT));
        WindowBounds frame = last.orElse(new WindowBounds(0, 0, (int) (WIDTH * fit), (int) (HEIGHT * fit)));
        return inside(last.isPresent() && overlap(frame, screen) > 0 ? frame : centred(frame, screen), screen);
    }

    /** Side by side and of one size, so that fish cross from one to the other. The first gives way only as needed. */
    public Pair pair(WindowBounds window) {
        WindowBounds screen = under(window);
        int width = Math.max(MIN_WIDTH, Math.min(window.width(), screen.width() / 2));
        int height = (int) ((long) window.height() * width / Math.max(1, window.width()));
        int x = Math.min(window.x(), screen.x() + screen.width() - 2 * width);
        WindowBounds left = inside(new WindowBounds(x, window.y(), width, height), screen);
        return new Pair(left, inside(new WindowBounds(left.x() + width, left.y(), width, height), screen));
    }

    private WindowBounds under(WindowBounds window) {
        return monitors.stream()
                .max(Comparator.comparingLong(monitor -> overlap(window, monitor)))
                .orElseThrow();
    }

    private static long overlap(WindowBounds one, WindowBounds other) {
        int across = Math.min(one.x() + one.width(), other.x() + other.width()) - Math.max(one.x(), other.x());
        int down = Math.min(one.y() + one.height(), other.y() + other.height()) - Math.max(one.y(), other.y());
        return (long) Math.max(0, across) * Math.max(0, down);
    }

    private static WindowBounds centred(WindowBounds window, WindowBounds screen) {
        return new WindowBounds(
                screen.x() + (screen.width() - window.width()) / 2,
                screen.y() + (screen.height() - window.height()) / 2,
                window.width(),
                window.height());
    }

    private static WindowBounds inside(WindowBounds window, WindowBounds screen) {
        int width = Math.min(Math.max(MIN_WIDTH, window.width()), screen.width());
        int height = Math.min(Math.max(MIN_HEIGHT, window.height()), screen.height());
        return new WindowBounds(
                Math.max(screen.x(), Math.min(window.x(), screen.x() + screen.width() - width)),
                Math.max(screen.y(), Math.min(window.y(), screen.y() + screen.height() - height)),
                width,
                height);
    }
}
