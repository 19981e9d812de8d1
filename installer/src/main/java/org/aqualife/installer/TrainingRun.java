package org.aqualife.installer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;

/**
 * Three tanks on loopback meet and trade fish, one is killed, one is asked for its status, and the others leave. The
 * JVMs list the classes that all this takes.
 */
final class TrainingRun implements AutoCloseable {
    private static final Duration TIMEOUT = Duration.ofMinutes(5);
    private static final Duration POLL = Duration.ofMillis(50);

    private final String world = UUID.randomUUID().toString();
    private final Map<String, Process> tanks = new LinkedHashMap<>();
    private final Thread hook = new Thread(this::killAll);
    private final Path folder;

    private TrainingRun(Path folder) {
        this.folder = folder;
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Returns the lists, that of the headless tank first. */
    static List<Path> run(Build build, Path runtime) throws IOException {
        try (TrainingRun training = new TrainingRun(build.work("training"))) {
            training.play(runtime.resolve("bin/java"), build.appJar());
            return List.of(training.list("headless"), training.list("status"), training.list("window"));
        }
    }

    private void play(Path java, Path appJar) throws IOException {
        // Monocle has to share JavaFX's packages, which it can only do on a class path.
        List<Path> classPath = new ArrayList<>(List.of(appJar));
        classPath.addAll(Build.jars("openjfx-monocle-.*"));
        start(
                "window",
                listing("window", Tool.ofJdk("java"))
                        .with("-Dglass.platform=Monocle", "-Dmonocle.platform=Headless", "-Dprism.order=sw")
                        .with("-cp", Tool.searchPath(classPath), AppModule.MAIN_CLASS, "--window=800x450+0+0"));
        start("headless", listing("headless", new Tool(java)).with("-m", AppModule.MAIN, "--headless"));
        Process victim = start("victim", listing("victim", new Tool(java)).with("-m", AppModule.MAIN, "--headless"));

        EventsReader headless = events("headless");
        await("a ring of three", () -> headless.neighbours().containsAll(List.of("window", "victim")));
        awaitArrivals();
        victim.destroyForcibly();
        tanks.remove("victim");
        await("a ring of two", () -> headless.neighbours().equals(List.of("window", "window")));
        listing("status", new Tool(java))
                .with("-m", AppModule.MAIN, "status", "--data-dir=" + folder.resolve("headless"))
                .run();
        awaitArrivals();
        for (Process tank : tanks.values()) {
            tank.destroy();
            tank.onExit().join();
        }
    }

    private Tool listing(String name, Tool java) {
        return java.with("-XX:TieredStopAtLevel=1", "-Xshare:off", "-XX:DumpLoadedClassList=" + list(name));
    }

    private Path list(String name) {
        return folder.resolve(name + ".classlist");
    }

    private Process start(String name, Tool tank) throws IOException {
        tank.with("--interface=lo", "--world=" + world, "--name=" + name, "--speed=30", "--fish=12")
                // Whatever the machine-wide settings of the building computer say, these tanks keep to themselves.
                .with("--bootstrap=none", "--join=none", "--passphrase-file=none")
                .with(
                        "--data-dir=" + folder.resolve(name),
                        "--events=" + events(name).file());
        Process process = tank.command()
                .redirectOutput(folder.resolve(name + ".out").toFile())
                .start();
        tanks.put(name, process);
        return process;
    }

    private EventsReader events(String name) {
        return new EventsReader(folder.resolve(name + ".jsonl"));
    }

    private void awaitArrivals() throws IOException {
        for (String name : tanks.keySet()) {
            int before = events(name).fishThat("arrived").size();
            await(
                    "a fish swim into " + name,
                    () -> events(name).fishThat("arrived").size() > before);
        }
    }

    private void await(String what, Condition condition) throws IOException {
        long began = System.nanoTime();
        while (!condition.holds()) {
            for (Map.Entry<String, Process> tank : tanks.entrySet()) {
                if (!tank.getValue().isAlive()) {
                    throw new IOException("the training tank '" + tank.getKey() + "' has ended:\n"
                            + Files.readString(folder.resolve(tank.getKey() + ".out")));
                }
            }
            if (System.nanoTime() - began > TIMEOUT.toNanos()) {
                throw new IOException("the training run never saw " + what + "; look in " + folder);
            }
            LockSupport.parkNanos(POLL.toNanos());
        }
    }

    private void killAll() {
        tanks.values().forEach(Process::destroyForcibly);
    }

    @Override
    public void close() {
        killAll();
        Runtime.getRuntime().removeShutdownHook(hook);
    }

    private interface Condition {
        boolean holds() throws IOException;
    }
}
