package org.aqualife.overlay.lab.lmp;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.lab.lmp.LmpMessage.Ack;
import org.aqualife.overlay.lab.lmp.LmpMessage.Grant;
import org.aqualife.overlay.lab.lmp.LmpRing.Links;
import org.aqualife.overlay.lab.report.Claim;
import org.aqualife.overlay.lab.walk.CrashSweep;
import org.aqualife.overlay.lab.walk.Side;
import org.aqualife.overlay.lab.walk.Trial;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Simulation;

/** The five failures of section 1.6, on the two-way ring, where u joins or leaves between v and w. */
enum FailureCase {
    JOIN_ACK("join: ack is lost", "u is a black hole: v and w point to it, and it to nobody", true),
    JOIN_GRANT("join: grant is lost", "the ring is broken between v and w", true),
    LEAVE_V("leave: v crashes on receiving leave", "u can never leave", false),
    LEAVE_U("leave: u crashes before it sends done", "v stays busy", false),
    LEAVE_ACK("leave: ack is lost", "both u and v are stuck", false);

    private static final long WAIT = 60_000;

    private final String fault;
    private final String effect;
    private final boolean join;

    FailureCase(String fault, String effect, boolean join) {
        this.fault = fault;
        this.effect = effect;
        this.join = join;
    }

    Claim measure(long seed) {
        Trial trial = new Trial(seed, new LmpRing(Links.TWO_WAY), CrashSweep.SIZE);
        List<Machine> cast = CrashSweep.begin(trial, join);
        List<LmpProcess> processes =
                cast.stream().map(machine -> machine.stateAs(LmpProcess.class)).toList();
        inject(trial.simulation(), cast.get(0), cast.get(1));
        trial.simulation().run(WAIT);
        String seen = IntStream.range(0, cast.size())
                .mapToObj(index -> "uvw".charAt(index) + " "
                        + (cast.get(index).isRunning() ? describe(index, processes) : "crashed"))
                .collect(Collectors.joining(", "));
        return new Claim(
                "Section 1.6",
                fault + ", so " + effect,
                seen,
                shows(processes.get(0), processes.get(1), processes.get(2)));
    }

    private void inject(Simulation simulation, Machine u, Machine v) {
        Class<? extends LmpMessage> trigger = this == JOIN_GRANT || this == LEAVE_V ? Grant.class : Ack.class;
        simulation.weather().drop(sent -> trigger.isInstance(sent.message()));
        if (this == LEAVE_V || this == LEAVE_U) {
            simulation.tap(sent -> {
                if (trigger.isInstance(sent.message())) {
                    simulation.after(0, (this == LEAVE_V ? v : u)::powerOff);
                }
            });
        }
    }

    private boolean shows(LmpProcess u, LmpProcess v, LmpProcess w) {
        boolean orphan = u.self().is(v.neighbour(Side.RIGHT)) && u.neighbour(Side.RIGHT) == null;
        return switch (this) {
            case JOIN_ACK -> orphan && u.self().is(w.neighbour(Side.LEFT));
            case JOIN_GRANT -> orphan && v.self().is(w.neighbour(Side.LEFT));
            case LEAVE_V -> u.state == LmpProcess.State.LEAVING;
            case LEAVE_U -> v.state == LmpProcess.State.BUSY;
            case LEAVE_ACK -> u.state == LmpProcess.State.LEAVING && v.state == LmpProcess.State.BUSY;
        };
    }

    /** Its state, and its pointer towards u; for u itself, its right one. */
    private static String describe(int index, List<LmpProcess> cast) {
        Contact target = cast.get(index).neighbour(index == 2 ? Side.LEFT : Side.RIGHT);
        String name = IntStream.range(0, cast.size())
                .filter(other -> cast.get(other).self().is(target))
                .mapToObj(other -> "uvw".substring(other, other + 1))
                .findFirst()
                .orElse(target == null ? "nil" : target.name());
        return cast.get(index).state.name().toLowerCase(Locale.ROOT) + (index == 2 ? " (l = " : " (r = ") + name + ")";
    }
}
