package org.aqualife.app.folder;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import org.aqualife.app.console.Refusal;

/** Where each operating system wants an application's data. */
public final class PlatformFolder {
    private PlatformFolder() {}

    public static Path find() throws Refusal {
        try {
            return find(System.getProperty("os.name"), Path.of(System.getProperty("user.home")), System.getenv());
        } catch (InvalidPathException e) {
            throw Refusal.cannotStart("cannot open " + e.getInput() + "; try LC_ALL=C.UTF-8, or give --data-dir");
        }
    }

    static Path find(String system, Path home, Map<String, String> environment) {
        if (system.startsWith("Windows")) {
            // Not the roaming folder: that would give every computer of a lab the same identity.
            Path local = home.resolve("AppData").resolve("Local");
            return folder(environment, "LOCALAPPDATA", local).resolve("Aqualife");
        }
        if (system.startsWith("Mac")) {
            return home.resolve("Library/Application Support/Aqualife");
        }
        Path share = home(system, home, environment).resolve(".local/share");
        return folder(environment, "XDG_DATA_HOME", share).resolve("aqualife");
    }

    /** The home folder that the usual data folder is in. For a service, it is not the one in the list of users. */
    public static Path home() {
        return home(System.getProperty("os.name"), Path.of(System.getProperty("user.home")), System.getenv());
    }

    static Path home(String system, Path ofUser, Map<String, String> environment) {
        return system.startsWith("Windows") || system.startsWith("Mac") ? ofUser : folder(environment, "HOME", ofUser);
    }

    /** Where an administrator keeps the settings for all users. Aqualife never writes there. */
    public static Path machineWide() {
        return machineWide(System.getProperty("os.name"), System.getenv());
    }

    static Path machineWide(String system, Map<String, String> environment) {
        if (system.startsWith("Windows")) {
            return folder(environment, "ProgramData", Path.of("C:\\ProgramData"))
                    .resolve("Aqualife");
        }
        return Path.of(system.startsWith("Mac") ? "/Library/Application Support/Aqualife" : "/etc/aqualife");
    }

    private static Path folder(Map<String, String> environment, String variable, Path otherwise) {
        Path named = Path.of(environment.getOrDefault(variable, ""));
        return named.isAbsolute() ? named : otherwise;
    }
}
