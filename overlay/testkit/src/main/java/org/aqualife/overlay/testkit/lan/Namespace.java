package org.aqualife.overlay.testkit.lan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * A network stack of its own. It has no name and no file: a sleeping process holds it, and the kernel takes it away,
 * adapters and all, with the last process inside. There is nothing to leave behind.
 */
final class Namespace {
    private static final String READY = "ready";
    private static final String TOOL_SECONDS = "20";

    /** Names are looked up on the namespace's own loopback, where nothing answers, so look-ups fail at once. */
    private static final String HOLD = """
            set -e
            if [ -e /etc/resolv.conf ]; then
                resolver=$(mktemp)
                echo 'nameserver 127.0.0.1' > "$resolver"
                mount --bind "$resolver" /etc/resolv.conf
                rm "$resolver"
            fi
            ip link set lo up
            echo ready
            exec sleep infinity
            """;

    private final Launcher launcher;
    private final Process holder;

    Namespace(Launcher launcher) {
        this.launcher = launcher;
        holder = launcher.start(Launcher.command(List.of("unshare", "--net", "--mount", "sh", "-c", HOLD))
                .redirectErrorStream(true));
        try (var output = holder.inputReader(UTF_8)) {
            String answer = output.readLine();
            if (!READY.equals(answer)) {
                throw new LanException("cannot make a network namespace (" + answer + "). " + Lan.NEEDS);
            }
        } catch (IOException e) {
            throw new LanException("cannot make a network namespace. " + Lan.NEEDS, e);
        }
    }

    /** What {@code ip} calls this namespace. */
    long id() {
        return holder.pid();
    }

    /** Every wrapper replaces itself with the next, so the process that starts is the command itself. */
    ProcessBuilder command(List<String> words) {
        List<String> inside = new ArrayList<>(List.of(
                "nsenter",
                "--target",
                Long.toString(id()),
                "--net",
                "--mount",
                "--wd=" + System.getProperty("user.dir")));
        inside.addAll(words);
        return Launcher.command(inside);
    }

    Process start(ProcessBuilder command) {
        return launcher.start(command);
    }

    /** Runs {@code ip} sub-commands. */
    void configure(String... lines) {
        run(String.join("\n", lines) + "\n", List.of("ip", "-batch", "-"));
    }

    /** Runs nftables commands. */
    void filter(String... lines) {
        run(String.join("\n", lines) + "\n", List.of("nft", "--file", "-"));
    }

    /** Makes it a router. */
    void forwardPackets() {
        run("", List.of("sh", "-c", "echo 1 > /proc/sys/net/ipv4/ip_forward"));
    }

    /** Runs a short command to its end, and returns what it printed. */
    String run(String input, List<String> words) {
        List<String> limited = new ArrayList<>(List.of("timeout", "--verbose", "--signal=KILL", TOOL_SECONDS));
        limited.addAll(words);
        Process process = start(command(limited).redirectErrorStream(true));
        try {
            try (OutputStream stdin = process.getOutputStream()) {
                stdin.write(input.getBytes(UTF_8));
            }
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new LanException(String.join(" ", words) + " failed: " + output.strip());
            }
            return output;
        } catch (IOException e) {
            throw new LanException(String.join(" ", words) + " failed. " + Lan.NEEDS, e);
        }
    }
}
