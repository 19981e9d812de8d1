package org.aqualife.app.settings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.aqualife.app.console.Console;
import org.aqualife.app.console.Refusal;

/** Reads a small text file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, any line ends. */
final class TextFile {
    static final int MAX_BYTES = 64 * 1024;

    static final String BYTE_ORDER_MARK = "\uFEFF";

    private static final Pattern SETTING_IN_ASCII = Pattern.compile("[a-z]{4} = ");

    private TextFile() {}

    /** The lines, each without the blanks around it. */
    static List<String> lines(Path file) throws Refusal {
        return lines(file, cause -> "cannot read " + file + ": " + cause);
    }

    /** @param unreadable makes the complaint from the reason why the file cannot be read */
    static List<String> lines(Path file, UnaryOperator<String> unreadable) throws Refusal {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MAX_BYTES + 1);
        } catch (IOException e) {
            throw Refusal.wrongOption(unreadable.apply(Console.reason(e)));
        }
        if (bytes.length > MAX_BYTES) {
            throw Refusal.wrongOption(file + " is larger than " + MAX_BYTES / 1024 + " KB");
        }
        return decode(file, bytes)
                .replace(BYTE_ORDER_MARK, "")
                .lines()
                .map(TextFile::trim)
                .toList();
    }

    /** Also drops the no-break and zero-width spaces that come along with text copied from a web page. */
    static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B';
    }

    /** A legacy code page is refused: nothing in the file says which it is, and a guess would garble a name. */
    private static String decode(Path file, byte[] bytes) throws Refusal {
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        boolean failed = charsetOf(bytes)
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes), decoded, true)
                .isError();
        String text = decoded.flip().toString();
        int firstBad = text.indexOf('\0') >= 0 ? text.indexOf('\0') : failed ? text.length() : -1;
        if (firstBad >= 0) {
            long line = (text.substring(0, firstBad) + ".").lines().count();
            throw Refusal.wrongOption(file + ", line " + line + ": not UTF-8 or UTF-16 text; save the file as UTF-8");
        }
        return text;
    }

    static Charset charsetOf(byte[] bytes) {
        if (bytes.length >= 2 && bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) {
            return UTF_16LE;
        }
        if (bytes.length >= 2 && bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) {
            return UTF_16BE;
        }
        if (SETTING_IN_ASCII.matcher(new String(bytes, ISO_8859_1)).find()) {
            // Any zero byte in it is damage, and reading it as UTF-16 would hide where.
            return UTF_8;
        }
        // UTF-8 text has no zero bytes; in UTF-16 they are the high halves of ASCII letters and line ends.
        int[] zeros = new int[2];
        for (int i = 0; i < bytes.length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        return zeros[0] + zeros[1] == 0 ? UTF_8 : zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }
}
