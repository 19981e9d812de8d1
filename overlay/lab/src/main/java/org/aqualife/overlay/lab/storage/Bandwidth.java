package org.aqualife.overlay.lab.storage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Simulation;

/**
 * Each peer's uplink and downlink, in equal shares among the flows that use it. A flow runs at the smaller of its two
 * shares.
 */
final class Bandwidth {
    private static final class Line {
        private final List<Flow> up = new ArrayList<>();
        private final List<Flow> down = new ArrayList<>();
    }

    private static final class Flow {
        private final Line from;
        private final Line to;
        private final Consumer<Boolean> ended;
        private double bitsLeft;
        private double bitsPerMilli;
        private long since;

        /** Tells the latest forecast of its end from those that a change of rate has outdated. */
        private int forecast;

        Flow(Line from, Line to, double bits, Consumer<Boolean> ended) {
            this.from = from;
            this.to = to;
            this.bitsLeft = bits;
            this.ended = ended;
        }
    }

    private final Simulation simulation;
    private final double upPerMilli;
    private final double downPerMilli;
    private final Map<Machine, Line> lines = new HashMap<>();
    private int flows;
    private int completed;
    private long lastEnd;

    Bandwidth(Simulation simulation, double upBitsPerSecond, double downBitsPerSecond) {
        this.simulation = simulation;
        this.upPerMilli = upBitsPerSecond / 1_000;
        this.downPerMilli = downBitsPerSecond / 1_000;
    }

    /** @param ended is told whether all the bits have come */
    void carry(Machine from, Machine to, double bits, Consumer<Boolean> ended) {
        Flow flow = new Flow(lineOf(from), lineOf(to), bits, ended);
        flow.from.up.add(flow);
        flow.to.down.add(flow);
        flows++;
        reshare(flow);
    }

    /** Breaks off all that a machine sends and receives. */
    void cut(Machine machine) {
        Line line = lineOf(machine);
        Stream.concat(line.up.stream(), line.down.stream()).toList().forEach(flow -> end(flow, false));
    }

    int completed() {
        return completed;
    }

    /** For how long nothing has flowed. */
    long idle() {
        return flows > 0 ? 0 : simulation.now() - lastEnd;
    }

    private void end(Flow flow, boolean whole) {
        flow.forecast++;
        flow.from.up.remove(flow);
        flow.to.down.remove(flow);
        flows--;
        completed += whole ? 1 : 0;
        lastEnd = simulation.now();
        reshare(flow);
        flow.ended.accept(whole);
    }

    private void reshare(Flow changed) {
        changed.from.up.forEach(this::pace);
        changed.to.down.forEach(this::pace);
    }

    private void pace(Flow flow) {
        double rate = Math.min(upPerMilli / flow.from.up.size(), downPerMilli / flow.to.down.size());
        if (rate == flow.bitsPerMilli) {
            return;
        }
        flow.bitsLeft -= flow.bitsPerMilli * (simulation.now() - flow.since);
        flow.bitsPerMilli = rate;
        flow.since = simulation.now();
        int forecast = ++flow.forecast;
        simulation.after(Math.round(flow.bitsLeft / rate), () -> {
            if (flow.forecast == forecast) {
                end(flow, true);
            }
        });
    }

    private Line lineOf(Machine machine) {
        return lines.computeIfAbsent(machine, unused -> new Line());
    }
}
