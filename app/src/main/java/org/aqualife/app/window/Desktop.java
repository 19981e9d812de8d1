package org.aqualife.app.window;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.aqualife.app.settings.Frame;

/**
 * The monitors at one moment, and where a window goes on them. Every answer lies wholly on one monitor.
 *
 * @param monitors the part of each that windows may use, the primary one first
 */
record Desktop(List<Frame> monitors) {
    static final int MIN_WIDTH = 320;
    static final int MIN_HEIGHT = 200;

    private static final double WIDTH = 1280;
    private static final double HEIGHT = 720;
    private static final double MAX_SHARE = 0.9;

    /** A window and the one that opens on its right. */
    record Pair(Frame left, Frame right) {}

    /** For a monitor counted from 1, left to right. With 0, or one that is unplugged, the window stays where it was. */
    Frame place(Optional<Frame> last, int monitor) {
        Optional<Frame> chosen = monitors.stream()
                .sorted(Comparator.comparingInt(Frame::x).thenComparingInt(Frame::y))
                .skip(Math.max(0, monitor - 1))
                .findFirst()
                .filter(found -> monitor > 0);
        Frame screen = chosen.or(() -> last.map(this::under)).orElse(monitors.get(0));
        double fit = Math.min(1, MAX_SHARE * Math.min(screen.width() / WIDTH, screen.height() / HEIGHT));
        Frame frame = last.orElse(new Frame(0, 0, (int) (WIDTH * fit), (int) (HEIGHT * fit)));
        return inside(last.isPresent() && overlap(frame, screen) > 0 ? frame : centred(frame, screen), screen);
    }

    /** Side by side and of one size, so that fish cross from one to the other. The first gives way only as needed. */
    Pair pair(Frame window) {
        Frame screen = under(window);
        int width = Math.max(MIN_WIDTH, Math.min(window.width(), screen.width() / 2));
        int height = (int) ((long) window.height() * width / Math.max(1, window.width()));
        int x = Math.min(window.x(), screen.x() + screen.width() - 2 * width);
        Frame left = inside(new Frame(x, window.y(), width, height), screen);
        return new Pair(left, inside(new Frame(left.x() + width, left.y(), width, height), screen));
    }

    private Frame under(Frame window) {
        return monitors.stream()
                .max(Comparator.comparingLong(monitor -> overlap(window, monitor)))
                .orElseThrow();
    }

    private static long overlap(Frame one, Frame other) {
        int across = Math.min(one.x() + one.width(), other.x() + other.width()) - Math.max(one.x(), other.x());
        int down = Math.min(one.y() + one.height(), other.y() + other.height()) - Math.max(one.y(), other.y());
        return (long) Math.max(0, across) * Math.max(0, down);
    }

    private static Frame centred(Frame window, Frame screen) {
        return new Frame(
                screen.x() + (screen.width() - window.width()) / 2,
                screen.y() + (screen.height() - window.height()) / 2,
                window.width(),
                window.height());
    }

    private static Frame inside(Frame window, Frame screen) {
        int width = Math.min(Math.max(MIN_WIDTH, window.width()), screen.width());
        int height = Math.min(Math.max(MIN_HEIGHT, window.height()), screen.height());
        return new Frame(
                Math.max(screen.x(), Math.min(window.x(), screen.x() + screen.width() - width)),
                Math.max(screen.y(), Math.min(window.y(), screen.y() + screen.height() - height)),
                width,
                height);
    }
}
