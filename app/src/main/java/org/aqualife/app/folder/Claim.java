package org.aqualife.app.folder;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Says which computer a folder belongs to, where a lock cannot: a network file system may keep locks to one computer.
 *
 * @param former the computer that had the folder before, and gets it back if it returns
 * @param further whether the tank was opened beside another on its computer
 * @param running true also after a crash
 * @param heartbeat grows while the tank runs. It is no time of day, because the computers' clocks may differ.
 */
record Claim(
        ComputerFingerprint computer,
        @Nullable ComputerFingerprint former,
        boolean further,
        boolean running,
        long heartbeat) {
    Claim {
        Objects.requireNonNull(computer);
    }

    Claim renewed() {
        return new Claim(computer, former, further, true, heartbeat + 1);
    }

    Claim released() {
        return new Claim(computer, former, further, false, heartbeat);
    }

    boolean wasTakenFrom(ComputerFingerprint other) {
        return former != null && former.isSameAs(other);
    }
}
