package org.aqualife.overlay.testkit.lan;

import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;

/** A program that runs on a {@link Host}. Every signal goes to this one process, by its id. */
public final class HostProcess {
    private final Process process;
    private final Namespace namespace;

    HostProcess(Process process, Namespace namespace) {
        this.process = process;
        this.namespace = namespace;
    }

    public long pid() {
        return process.pid();
    }

    /** Empty while it runs. */
    public OptionalInt exitStatus() {
        return process.isAlive() ? OptionalInt.empty() : OptionalInt.of(process.exitValue());
    }

    /** SIGKILL: a crash, after which the host still refuses connections. */
    public void kill() {
        process.destroyForcibly();
    }

    /** SIGTERM: a polite request to end. */
    public void terminate() {
        process.destroy();
    }

    /** SIGSTOP: the process freezes, and its connections stay open. */
    public void pause() {
        signal("STOP");
    }

    public void resume() {
        signal("CONT");
    }

    /**
     * Returns the exit status.
     *
     * @throws LanException if the process still runs after the limit
     */
    public int awaitExit(Duration limit) {
        try {
            if (!process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new LanException("process " + pid() + " still runs after " + limit.toMillis() + " ms");
            }
            return process.exitValue();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new LanException("interrupted while waiting for process " + pid(), e);
        }
    }

    private void signal(String name) {
        // The id of a process that has ended may be another's by now.
        if (!process.isAlive()) {
            throw new LanException("process " + pid() + " has ended");
        }
        namespace.run("", List.of("sh", "-c", "kill -s " + name + " " + pid()));
    }
}
