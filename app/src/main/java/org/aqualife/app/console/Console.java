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

/** Standard error. Standard output is left to {@code --events -}. */
public final class Console {
    /** Under the POSIX locale Java would print a question mark for each letter outside ASCII. */
    private static final PrintStream ERROR = "ANSI_X3.4-1968".equals(System.getProperty("native.encoding"))
            ? new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8)
            : System.err;

    private Console() {}

    /** Prints one line, whatever text of the user's the message quotes. */
    public static void tell(String message) {
        ERROR.println("aqualife: " + message.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " "));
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
