package org.aqualife.app.multihost;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.aqualife.overlay.testkit.lan.Host;

/** Random kills, pauses and cuts, each of which is undone before the next. */
final class Mishaps {
    private static final int LONGEST_MILLIS = 5_000;

    private final Testbed bed;
    private final Random random;
    private final List<Host> hosts;
    private final List<Host> mortal;
    private final String[] options;
    private final List<Runnable> deck = new ArrayList<>();
    private final Map<String, Integer> counts = new TreeMap<>();

    /** @param options those with which a killed tank is started again */
    Mishaps(Testbed bed, long seed, List<Host> hosts, List<Host> neverKilled, String... options) {
        this.bed = bed;
        this.hosts = hosts;
        this.options = options.clone();
        random = new Random(seed);
        mortal = hosts.stream().filter(host -> !neverKilled.contains(host)).toList();
    }

    void strikeFor(Duration time) {
        long end = System.nanoTime() + time.toNanos();
        while (end - System.nanoTime() > 0) {
            // Dealt from a deck, so that even a short run has every kind.
            if (deck.isEmpty()) {
                deck.addAll(List.of(this::kill, this::pause, this::cut, this::unplug));
                Collections.shuffle(deck, random);
            }
            deck.remove(0).run();
            bed.endure(Duration.ofMillis(random.nextInt(200, 2_000)));
        }
    }

    /** Two at most: the fish of three that vanish at once are beyond the promise. */
    private void kill() {
        List<Host> victims = shuffled(mortal).subList(0, random.nextInt(1, 3));
        bed.kill(victims.stream().map(Host::name).toArray(String[]::new));
        last("kills");
        victims.forEach(host -> bed.start(host.name(), host, options));
    }

    private void pause() {
        TankRun victim = bed.tank(shuffled(hosts).get(0).name());
        victim.process().pause();
        last("pauses");
        victim.process().resume();
    }

    /** Cuts off one subnet, or any group of hosts. */
    private void cut() {
        List<Host> order = shuffled(hosts);
        char subnet = order.get(0).name().charAt(0);
        List<Host> side = random.nextBoolean()
                ? order.stream().filter(host -> host.name().charAt(0) == subnet).toList()
                : order.subList(0, random.nextInt(1, order.size()));
        bed.lan().cut(side, order.stream().filter(host -> !side.contains(host)).toList());
        last("cuts");
        bed.lan().heal();
    }

    private void unplug() {
        Host victim = shuffled(hosts).get(0);
        victim.unplug();
        last("pulled cables");
        victim.plug();
    }

    private void last(String kind) {
        counts.merge(kind, 1, Integer::sum);
        bed.endure(Duration.ofMillis(random.nextInt(300, LONGEST_MILLIS)));
    }

    private List<Host> shuffled(List<Host> some) {
        List<Host> order = new ArrayList<>(some);
        Collections.shuffle(order, random);
        return order;
    }

    @Override
    public String toString() {
        return counts.toString();
    }
}
