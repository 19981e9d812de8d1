package org.aqualife.app.settings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Under the POSIX locale, as in a service or a container, Java replaces each byte of an argument outside ASCII with
 * U+FFFD. Linux still has the bytes, and they are nearly always UTF-8.
 */
public final class RawArguments {
    private RawArguments() {}

    public static String[] recover(String[] arguments) {
        if (String.join("", arguments).indexOf('\uFFFD') < 0) {
            return arguments;
        }
        String[] raw;
        try {
            raw = Files.readString(Path.of("/proc/self/cmdline"), ISO_8859_1).split("\0", -1);
        } catch (IOException notLinux) {
            return arguments;
        }
        String[] recovered = arguments.clone();
        // The program's own arguments come last, and each one ends in a zero byte.
        int first = raw.length - 1 - arguments.length;
        for (int i = Math.max(0, -first); i < arguments.length; i++) {
            byte[] bytes = raw[first + i].getBytes(ISO_8859_1);
            if (new String(bytes, US_ASCII).equals(arguments[i])) {
                recovered[i] = new String(bytes, UTF_8);
            }
        }
        return recovered;
    }
}
