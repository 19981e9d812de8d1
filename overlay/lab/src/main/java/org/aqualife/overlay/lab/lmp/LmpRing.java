package org.aqualife.overlay.lab.lmp;

import java.util.List;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.lab.walk.Walker;
import org.aqualife.overlay.lab.walk.WalkingDesign;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Simulation;

/**
 * The combined Li-Misra-Plaxton ring. A newcomer enters on the right of its contact, and after a refusal asks the oracle
 * {@code contact()} for another. The protocol has no lookup, so it gets the {@linkplain Walker walk}.
 */
public final class LmpRing extends WalkingDesign {
    /** Which neighbours a process knows. */
    public enum Links {
        ONE_WAY,
        TWO_WAY
    }

    private final Links links;
    private final long patience;

    public LmpRing(Links links) {
        this(links, PATIENCE);
    }

    /** With a patience of 0, a refused process asks again at once, which the thesis allows. */
    public LmpRing(Links links, long patience) {
        this.links = links;
        this.patience = patience;
    }

    @Override
    public String name() {
        return "Li-Misra-Plaxton, " + (isTwoWay() ? "two-way" : "one-way");
    }

    @Override
    protected boolean isTwoWay() {
        return links == Links.TWO_WAY;
    }

    @Override
    public void found(Simulation simulation, List<Machine> machines) {
        List<LmpProcess> processes = machines.stream().map(this::launch).toList();
        for (int index = 0; index < machines.size(); index++) {
            LmpProcess process = processes.get(index);
            Contact left = isTwoWay() ? at(machines, index - 1) : null;
            Contact right = at(machines, index + 1);
            machines.get(index).execute(() -> process.enter(left, right));
        }
    }

    @Override
    public void join(Machine newcomer, Machine member) {
        LmpProcess process = launch(newcomer);
        newcomer.execute(() -> process.join(member.contact()));
    }

    private LmpProcess launch(Machine machine) {
        LmpProcess.Rules rules = new LmpProcess.Rules(this::anyMember, patience);
        start(
                machine,
                (settings, network, random) -> isTwoWay()
                        ? new TwoWayProcess(settings, network, random, rules)
                        : new OneWayProcess(settings, network, random, rules));
        return machine.stateAs(LmpProcess.class);
    }

    @Override
    public boolean isPeriodic(Message message) {
        return false;
    }
}
