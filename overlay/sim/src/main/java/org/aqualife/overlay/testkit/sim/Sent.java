package org.aqualife.overlay.testkit.sim;

import java.util.Locale;
import org.aqualife.overlay.host.Message;
import org.jspecify.annotations.Nullable;

/**
 * A message as it left a machine.
 *
 * @param to {@code null} for a broadcast, and where no machine has the address
 */
public record Sent(long time, Machine from, @Nullable Machine to, Message message) {
    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%7d %s -> %s %s", time, from, to == null ? "*" : to, message);
    }
}
