package org.aqualife.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.aqualife.bench.rival.JGroupsMember;
import org.aqualife.overlay.lab.report.Sample;
import org.aqualife.overlay.loop.Timing;
import org.aqualife.overlay.testkit.lan.Host;
import org.aqualife.overlay.testkit.lan.HostProcess;
import org.aqualife.overlay.testkit.lan.Lan;

/** One contender's processes, one to a host, on a subnet of their own. */
final class Cluster implements AutoCloseable {
    private static final long POLL_MILLIS = 100;
    private static final int LOOKS = 10;

    private record Member(HostProcess process, EventReader eventReader) {}

    final Contender contender;
    final Lan lan = new Lan();
    final List<Host> hosts;

    private final Programs programs;
    private final Path folder;
    private final List<String> tankOptions;
    private final Map<Host, Member> members = new LinkedHashMap<>();
    private int started;

    Cluster(Contender contender, Programs programs, Path parent, int size, String... tankOptions) throws IOException {
        this.contender = contender;
        this.programs = programs;
        this.folder = Files.createTempDirectory(parent, contender.name().toLowerCase(Locale.ROOT) + "-");
        this.tankOptions =
                Stream.concat(Stream.of("--headless"), Stream.of(tankOptions)).toList();
        hosts = lan.addSubnet("a", size);
    }

    /** Linux has one neighbour table for all namespaces, too small for 50 hosts. Fixed entries do not count against it. */
    void introduceHosts() {
        for (Host host : hosts) {
            host.configure(Stream.concat(
                            Stream.of("link set eth0 address " + hardwareAddress(host)),
                            hosts.stream()
                                    .map(other -> "neighbour replace " + other.address() + " lladdr "
                                            + hardwareAddress(other) + " dev eth0"))
                    .toArray(String[]::new));
        }
    }

    private String hardwareAddress(Host host) {
        return "02:00:00:00:00:%02x".formatted(hosts.indexOf(host) + 1);
    }

    void start(Host host) {
        String name = host.name();
        Path events = folder.resolve(name + "." + ++started + ".jsonl");
        List<String> command = contender == Contender.AQUALIFE
                ? programs.tank(name, folder.resolve(name), events, tankOptions)
                : programs.rival(
                        JGroupsMember.class,
                        name,
                        host.address(),
                        events.toString(),
                        contender.name().toLowerCase(Locale.ROOT));
        members.put(host, new Member(host.start(folder.resolve(name + ".out"), command), new EventReader(events)));
    }

    /** Starts these one after the other, which every contender copes with best. */
    void grow(List<Host> more) {
        for (Host host : more) {
            start(host);
            awaitRing(running());
        }
    }

    void kill(Host host) {
        Objects.requireNonNull(members.remove(host)).process().kill();
    }

    List<Host> running() {
        return List.copyOf(members.keySet());
    }

    List<HostProcess> processes() {
        return members.values().stream().map(Member::process).toList();
    }

    List<EventReader> eventReaders() {
        return members.values().stream()
                .map(member -> member.eventReader().catchUp())
                .toList();
    }

    /** Seconds from the start of an action to the last change that closes a ring of these hosts. */
    double time(Runnable action, Supplier<List<Host>> ring) {
        long start = Clock.now();
        action.run();
        return (awaitRing(ring.get()) - start) / 1000.0;
    }

    /** Returns when it closed. That is the members' own word, so how often this looks does not matter. */
    long awaitRing(List<Host> ring) {
        Map<String, EventReader> eventReaders = new LinkedHashMap<>();
        ring.forEach(host -> eventReaders.put(
                host.name(), Objects.requireNonNull(members.get(host)).eventReader()));
        Clock.await("a ring of " + ring + " (see " + folder + ")", POLL_MILLIS, () -> {
            members.forEach((host, member) -> member.process().exitStatus().ifPresent(status -> {
                throw new UncheckedIOException(
                        host + " exited with " + status + " (see " + folder + ")", new IOException());
            }));
            eventReaders.values().forEach(EventReader::catchUp);
            return isRing(eventReaders);
        });
        return eventReaders.values().stream()
                .mapToLong(EventReader::changedAt)
                .max()
                .orElseThrow();
    }

    static boolean isRing(Map<String, EventReader> eventReaders) {
        String first = eventReaders.keySet().iterator().next();
        String here = first;
        for (int steps = 1; steps <= eventReaders.size(); steps++) {
            String right = Objects.requireNonNull(eventReaders.get(here)).right();
            EventReader next = eventReaders.get(right);
            if (right == null
                    || next == null
                    || !here.equals(next.left())
                    || right.equals(first) != (steps == eventReaders.size())) {
                return false;
            }
            here = right;
        }
        return true;
    }

    /** Of the members that are running. */
    Stream<EventReader.Move> moves(String why) {
        return eventReaders().stream()
                .flatMap(eventReader -> eventReader.moves().stream())
                .filter(move -> move.why().equals(why));
    }

    /** Leaves out those that have died. It looks several times, since a fish that is crossing is in no tank. */
    Set<String> notInAnyTank(List<String> fish) {
        Set<String> absent = new HashSet<>(fish);
        for (int look = 0; look < LOOKS; look++) {
            eventReaders().forEach(eventReader -> absent.removeAll(eventReader.held()));
            Clock.pause(POLL_MILLIS);
        }
        moves("died").forEach(move -> absent.remove(move.fish()));
        return absent;
    }

    /** Adds the bytes a second of the average member, over a whole period of the store. */
    void measureTraffic(Sample sent, Sample both) {
        long millis = Timing.UPKEEP;
        List<Usage.Traffic> before = processes().stream().map(Usage::traffic).toList();
        Clock.pause(millis);
        List<Usage.Traffic> after = processes().stream().map(Usage::traffic).toList();
        Sample out = new Sample();
        Sample all = new Sample();
        for (int i = 0; i < after.size(); i++) {
            long bytesOut = after.get(i).sent() - before.get(i).sent();
            out.add(bytesOut * 1000.0 / millis);
            all.add((bytesOut + after.get(i).received() - before.get(i).received()) * 1000.0 / millis);
        }
        sent.add(out.mean());
        both.add(all.mean());
    }

    @Override
    public void close() {
        lan.close();
    }
}
