package org.aqualife.app.console;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.aqualife.overlay.net.log.ControlCharacters;

/** The terminal. A running tank speaks on standard error only, and leaves standard output to {@code --events -}. */
public final class Console {
    /** Under the POSIX locale Java would print a question mark for each letter outside ASCII. */
    private static final boolean ASCII_LOCALE = "ANSI_X3.4-1968".equals(System.getProperty("native.encoding"));

    private static final PrintStream OUTPUT = ASCII_LOCALE ? inUtf8(FileDescriptor.out) : System.out;
    private static final PrintStream ERROR = ASCII_LOCALE ? inUtf8(FileDescriptor.err) : System.err;

    private Console() {}

    /** Prints the answer to a command. */
    public static void print(String text) {
        OUTPUT.println(text);
    }

    /** Prints one line, whatever text the message quotes. It waits for the console, so a tank uses {@link Warnings}. */
    public static void tell(String message) {
        ERROR.println("aqualife: " + oneLine(message));
    }

    /** Blanks whatever could break a line, steer a terminal, or reverse the text that follows. */
    public static String oneLine(String text) {
        return ControlCharacters.blank(text);
    }

    private static PrintStream inUtf8(FileDescriptor stream) {
        return new PrintStream(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }

    /** Why a file operation failed, in words. The message of some exceptions is only the path. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        String reason = failure instanceof FileSystemException onFile ? onFile.getReason() : failure.getMessage();
        return Objects.requireNonNullElse(reason, "input or output failed");
    }
}
