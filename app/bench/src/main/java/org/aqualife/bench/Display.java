package org.aqualife.bench;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.aqualife.overlay.testkit.lan.Host;
import org.aqualife.overlay.testkit.lan.HostProcess;

/** A virtual X display with a window manager, on a host of the test network. Its pixels are in a file. */
final class Display {
    private static final int WIDTH = 1600;
    private static final int HEIGHT = 900;

    /** Inside any window that is measured, near the top of its water. */
    private static final int PROBE_X = 300;

    private static final int PROBE_Y = 200;

    private final Host host;
    private final Path log;
    private final Path pixels;
    private final String name;

    Display(Host host, Path folder) throws IOException {
        this.host = host;
        host.run(
                "sh",
                "-c",
                "for tool in Xvfb openbox xdotool; do command -v $tool || { echo $tool is not installed; exit 1; }; done");
        log = folder.resolve("display.out");
        pixels = folder.resolve("Xvfb_screen0");
        // The host's abstract socket is its own, so the display needs no file, and clashes with no other.
        name = ":77";
        host.start(
                log,
                List.of(
                        "Xvfb",
                        name,
                        "-nolock",
                        "-nolisten",
                        "tcp",
                        "-nolisten",
                        "unix",
                        "-screen",
                        "0",
                        WIDTH + "x" + HEIGHT + "x24",
                        "-fbdir",
                        folder.toString()));
        host.run("env", "DISPLAY=" + name, "sh", "-c", "until xdotool getmouselocation; do sleep 0.1; done");
        start(List.of("openbox"));
        host.run("env", "DISPLAY=" + name, "sh", "-c", "until xdotool get_num_desktops; do sleep 0.1; done");
    }

    HostProcess start(List<String> command) {
        return host.start(
                log,
                Stream.concat(Stream.of("env", "DISPLAY=" + name), command.stream())
                        .toList());
    }

    void minimiseActiveWindow() {
        host.run("env", "DISPLAY=" + name, "xdotool", "getactivewindow", "windowminimize", "--sync");
    }

    /** Neither the empty screen nor a window that has yet to be painted is blue. */
    boolean showsWater() {
        try (RandomAccessFile file = new RandomAccessFile(pixels.toFile(), "r")) {
            // The pixels end the file: blue, green, red and a spare byte each.
            file.seek(file.length() - 4L * (WIDTH * HEIGHT - (PROBE_Y * WIDTH + PROBE_X)));
            int blue = file.read();
            int green = file.read();
            return Math.max(blue, green) > file.read() + 20;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
