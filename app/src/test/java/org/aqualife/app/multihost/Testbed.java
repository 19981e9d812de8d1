package org.aqualife.app.multihost;

import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.aqualife.app.events.EventsReader;
import org.aqualife.overlay.testkit.lan.Host;
import org.aqualife.overlay.testkit.lan.HostProcess;
import org.aqualife.overlay.testkit.lan.Lan;
import org.awaitility.core.ConditionTimeoutException;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Runs the built jar on a fresh test network for each test, and judges the tanks as a script would. Data
 * folders, events and output stay under {@code target/multi-host}.
 */
final class Testbed implements BeforeEachCallback, AfterEachCallback {
    static final int FISH_PER_TANK = 4;

    /** Only ends a test that has failed; how fast a ring heals is for benchmarks to say. */
    static final Duration PATIENCE = Duration.ofSeconds(60);

    private static final Duration HATCHING = Duration.ofSeconds(10);

    private static final Path TARGET = Path.of("target").toAbsolutePath();
    private static final Path SERVER_JAR =
            Path.of("../bootstrap-server/target/aqualife-bootstrap.jar").toAbsolutePath();

    static final Path JAR = TARGET.resolve("aqualife.jar");
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    /** Many short-lived JVMs share few cores, so they compile and collect in the cheapest way. That collector
     * leaves dead objects in place as filler unless it is told otherwise, and the soak would count them as live. */
    private static final List<String> LEAN_JAVA =
            List.of(JAVA, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:MarkSweepDeadRatio=0", "-Xmx128m");

    private final List<TankRun> everyRun = new ArrayList<>();
    private final Map<String, TankRun> running = new LinkedHashMap<>();
    private final Map<String, Long> firstStarts = new HashMap<>();
    private Lan lan;
    private Path folder;

    @Override
    public void beforeEach(ExtensionContext test) throws IOException {
        Path parent = Files.createDirectories(TARGET.resolve("multi-host"));
        folder = Files.createTempDirectory(parent, test.getRequiredTestMethod().getName() + "-");
        lan = new Lan();
    }

    @Override
    public void afterEach(ExtensionContext test) {
        if (lan != null) {
            lan.close();
        }
    }

    Lan lan() {
        return lan;
    }

    Path folder() {
        return folder;
    }

    /** Adds a subnet, and starts on each of its hosts a tank with the host's name. */
    void startSubnet(String subnet, int size, String... options) {
        lan.addSubnet(subnet, size).forEach(host -> start(host.name(), host, options));
    }

    /** Starts a calm, fast, headless tank. A name that was used before gets its old data folder. */
    TankRun start(String name, Host host, String... options) {
        return start(List.of(), name, host, options);
    }

    /** @param wrapper a command that replaces itself with the JVM, such as {@code env} */
    TankRun start(List<String> wrapper, String name, Host host, String... options) {
        return start(JAR, wrapper, name, host, inOwnFolder(name, options));
    }

    /** Starts a tank from another jar, on the same data folder as any other tank of this name. */
    TankRun start(Path jar, String name, Host host, String... options) {
        return start(jar, List.of(), name, host, inOwnFolder(name, options));
    }

    /** Starts a tank that finds its data folder by itself, in a home folder that belongs to this name. */
    TankRun startInDefaultFolder(Path jar, String name, Host host, String... options) {
        List<String> atHome = List.of("env", "--unset=XDG_DATA_HOME", "HOME=" + home(name));
        return start(jar, atHome, name, host, List.of(options));
    }

    Path home(String name) {
        return folder.resolve(name + ".home");
    }

    private List<String> inOwnFolder(String name, String... options) {
        List<String> all = new ArrayList<>(List.of("--data-dir=" + folder.resolve(name)));
        all.addAll(List.of(options));
        return all;
    }

    private TankRun start(Path jar, List<String> wrapper, String name, Host host, List<String> options) {
        if (running.containsKey(name)) {
            throw new IllegalStateException(name + " is running already");
        }
        Path events = folder.resolve(name + "." + everyRun.size() + ".jsonl");
        Path output = folder.resolve(name + ".out");
        List<String> command = new ArrayList<>(wrapper);
        command.addAll(LEAN_JAVA);
        command.addAll(List.of("-jar", jar.toString()));
        command.addAll(List.of("--headless", "--ecosystem=calm", "--speed=20", "--fish=" + FISH_PER_TANK));
        command.addAll(List.of("--name=" + name, "--events=" + events));
        command.addAll(options);
        TankRun run = new TankRun(name, host, host.start(output, command), new EventsReader(events), output);
        everyRun.add(run);
        running.put(name, run);
        firstStarts.putIfAbsent(name, System.nanoTime());
        return run;
    }

    /** A wrapper that shifts the wall clock by what the file says, such as {@code -1h}. It is read again each second. */
    static List<String> withClockOffset(Path file) {
        return List.of(
                "env",
                "LD_PRELOAD=/usr/$LIB/faketime/libfaketimeMT.so.1",
                "FAKETIME_TIMESTAMP_FILE=" + file,
                "FAKETIME_CACHE_DURATION=1",
                "FAKETIME_DONT_FAKE_MONOTONIC=1",
                "FAKETIME_FORCE_MONOTONIC_FIX=0");
    }

    HostProcess startServer(Host host) {
        return startServer(SERVER_JAR, host);
    }

    HostProcess startServer(Path jar, Host host) {
        return host.start(folder.resolve(host.name() + ".server.out"), List.of(JAVA, "-jar", jar.toString()));
    }

    /** Asks a running tank as a script on its host would. */
    JsonObject status(String name, String... options) {
        List<String> command = new ArrayList<>(LEAN_JAVA);
        command.addAll(List.of("-jar", JAR.toString()));
        command.addAll(List.of("status", "--json", "--data-dir=" + folder.resolve(name)));
        command.addAll(List.of(options));
        return JsonParser.parseString(tank(name).host().run(command.toArray(String[]::new)))
                .getAsJsonObject();
    }

    TankRun tank(String name) {
        TankRun run = running.get(name);
        if (run == null) {
            throw new IllegalArgumentException(name + " is not among " + running.keySet());
        }
        return run;
    }

    /** Crashes tanks, all in the same instant. */
    void kill(String... names) {
        List.of(names).forEach(name -> tank(name).process().kill());
        List.of(names).forEach(this::awaitExit);
    }

    void terminate(String... names) {
        List.of(names).forEach(name -> tank(name).process().terminate());
        List.of(names).forEach(this::awaitExit);
    }

    /** Takes a stopped tank's data folder away, as a computer does that is reset at each boot. */
    void wipe(String name) throws IOException {
        Files.move(folder.resolve(name), folder.resolve(name + ".before-" + everyRun.size()));
    }

    /** Returns the exit status. */
    int awaitExit(String name) {
        TankRun run = tank(name);
        int status = run.process().awaitExit(PATIENCE);
        run.events().catchUp();
        running.remove(name);
        return status;
    }

    Census census() {
        return Census.of(everyRun, running.values());
    }

    /** Waits for one ring with fish passing through every tank, and every fish accounted for. */
    void settle() {
        awaitRing();
        awaitThat(
                "the first fish of every tank", () -> running.keySet().stream().allMatch(this::hasHadItsFirstFish));
        awaitCrossings();
        awaitEveryFishOnce();
    }

    /** A tank that is to hatch none tells nobody, so it is given the time that hatching takes at most. */
    private boolean hasHadItsFirstFish(String name) {
        return System.nanoTime() - firstStarts.get(name) > HATCHING.toNanos()
                || everyRun.stream()
                        .anyMatch(run -> run.name().equals(name)
                                && !run.events().fishThat("born").isEmpty());
    }

    /** Waits until exactly these tanks, or all if none is named, form a closed ring. Returns it from left to right. */
    List<String> awaitRing(String... names) {
        List<String> members = names.length == 0 ? List.copyOf(running.keySet()) : List.of(names);
        List<String> order = new ArrayList<>();
        awaitThat("a ring of " + members, () -> walkRing(members, order));
        return order;
    }

    /**
     * Waits for one ring that enters each subnet once, going by the first letters of the tanks' names. Returns it from
     * the left end of the first subnet's chain.
     */
    List<String> awaitChains() {
        List<String> members = List.copyOf(running.keySet());
        List<String> order = new ArrayList<>();
        awaitThat(
                "a ring of unbroken chains",
                () -> walkRing(members, order) && leftEnds(order).size() == subnets());
        Collections.rotate(order, -order.indexOf(Collections.min(leftEnds(order))));
        return order;
    }

    /**
     * As {@link #awaitChains}, for a test that needs the order to stay. Two tanks of a subnet may be neighbours by chance
     * before they agree on its id, and then one moves. Only their status shows that, and asking for it is slow.
     */
    List<String> awaitFinalChains() {
        awaitChains();
        awaitThat(
                "one id for each subnet",
                () -> running.keySet().stream()
                                .map(name ->
                                        List.of(name.charAt(0), status(name).get("subnet")))
                                .distinct()
                                .count()
                        == subnets());
        return awaitChains();
    }

    private long subnets() {
        return running.keySet().stream().map(name -> name.charAt(0)).distinct().count();
    }

    private List<String> leftEnds(List<String> ring) {
        return ring.stream()
                .filter(name -> tank(name).events().left().charAt(0) != name.charAt(0))
                .toList();
    }

    private boolean walkRing(List<String> members, List<String> order) {
        order.clear();
        String here = members.get(0);
        while (!order.contains(here)) {
            order.add(here);
            String right = tank(here).events().right();
            if (right == null
                    || !members.contains(right)
                    || !here.equals(tank(right).events().left())) {
                return false;
            }
            here = right;
        }
        return order.size() == members.size() && here.equals(members.get(0));
    }

    /** Waits until, from now on, a fish has swum into and a fish has swum out of every tank. */
    void awaitCrossings() {
        catchUp();
        List<BooleanSupplier> crossings = new ArrayList<>();
        for (TankRun run : running.values()) {
            for (String why : List.of("arrived", "left")) {
                int before = run.events().fishThat(why).size();
                crossings.add(() -> run.events().fishThat(why).size() > before);
            }
        }
        awaitThat("fish passing through every tank", () -> crossings.stream().allMatch(BooleanSupplier::getAsBoolean));
    }

    /** A fish in mid-crossing is briefly in no file or in two, so this waits for an instant with none. */
    void awaitEveryFishOnce() {
        awaitThat("each fish in exactly one tank", () -> census().isExact());
    }

    /** Waits until the census has been exact five times, with fish passing through every tank in between. */
    void awaitLastingCensus() {
        for (int i = 0; i < 5; i++) {
            awaitCrossings();
            awaitEveryFishOnce();
        }
    }

    /** Waits until a tank's own count of the world comes to this. */
    void awaitWorld(String name, int tanks, int fish) {
        awaitThat(
                tanks + " tanks and " + fish + " fish in the status of " + name,
                () -> status(name).get("census") instanceof JsonObject census
                        && census.get("tanks").getAsInt() == tanks
                        && census.get("fish").getAsInt() == fish);
    }

    /** Fails at once if a tank exits that was not asked to. */
    void awaitThat(String expected, BooleanSupplier condition) {
        try {
            await().atMost(PATIENCE)
                    .pollInterval(Duration.ofMillis(20))
                    .pollInSameThread()
                    .until(() -> {
                        catchUp();
                        return condition.getAsBoolean();
                    });
        } catch (ConditionTimeoutException e) {
            throw new AssertionError("never saw " + expected + ": " + this, e);
        }
    }

    /** Lets a fault last. Fails at once if a tank exits meanwhile. */
    void endure(Duration time) {
        await().during(time).atMost(time.plus(PATIENCE)).pollInSameThread().until(() -> {
            catchUp();
            return true;
        });
    }

    private void catchUp() {
        for (TankRun run : running.values()) {
            run.events().catchUp();
            run.process().exitStatus().ifPresent(status -> {
                throw new AssertionError(run.name() + " exited with " + status + ": " + this);
            });
        }
    }

    @Override
    public String toString() {
        return running.values() + "; " + census() + "; logs in " + folder;
    }
}
