package org.aqualife.overlay.testkit.lan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Starts processes that cannot outlive it. Linux kills each of them when the thread that started it ends, which holds
 * even when the JVM is killed and no hook runs. So one thread, which lives until {@link #close}, starts them all.
 */
final class Launcher implements AutoCloseable {
    private final List<Process> started = new ArrayList<>();
    private final ExecutorService parent = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "lan-launcher");
        thread.setDaemon(true);
        return thread;
    });

    /**
     * A command to pass to {@link #start}, once its input and output are set up. In a session of its own, it gets its share
     * of a busy processor, and is not hung up on for being paused.
     */
    static ProcessBuilder command(List<String> words) {
        List<String> bound = new ArrayList<>(List.of("setsid", "setpriv", "--pdeathsig", "KILL"));
        bound.addAll(words);
        return new ProcessBuilder(bound);
    }

    synchronized Process start(ProcessBuilder command) {
        if (parent.isShutdown()) {
            throw new LanException("the test network is closed");
        }
        started.removeIf(process -> !process.isAlive());
        try {
            Process process =
                    CompletableFuture.supplyAsync(() -> spawn(command), parent).join();
            started.add(process);
            return process;
        } catch (CompletionException e) {
            throw new LanException("cannot run " + String.join(" ", command.command()) + ". " + Lan.NEEDS, e);
        }
    }

    private static Process spawn(ProcessBuilder command) {
        try {
            return command.start();
        } catch (IOException e) {
            throw new CompletionException(e);
        }
    }

    /** Returns when all its processes are gone, even on an interrupted thread. */
    @Override
    public synchronized void close() {
        for (Process process : started) {
            List<ProcessHandle> offspring = process.descendants().toList();
            process.destroyForcibly();
            offspring.forEach(ProcessHandle::destroyForcibly);
        }
        started.forEach(process -> process.onExit().join());
        started.clear();
        parent.shutdown();
    }
}
