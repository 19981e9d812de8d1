package org.aqualife.overlay.lab;

import org.aqualife.overlay.lab.experiment.Experiment;
import org.aqualife.overlay.lab.experiment.Setup;
import org.aqualife.overlay.testkit.check.PerfectRing;
import org.aqualife.overlay.testkit.sim.Chaos;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Simulation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "replay",
        description = "Print a simulation's faults and messages, heartbeats aside, one to a line with its time in ms.")
final class ReplayCommand implements Runnable {
    private static final int MAX_PEERS = 1_000;
    private static final int BLOWS = 5;

    @Parameters(
            arity = "0..1",
            paramLabel = "EXPERIMENT",
            description = "Default: Aqualife's ring forms, meets five faults, and heals.")
    @Nullable
    String name;

    @Option(names = "--seed", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    long seed = 1;

    @Option(names = "--peers", paramLabel = "N", description = "With no experiment. Default: ${DEFAULT-VALUE}.")
    int peers = 4;

    @Option(names = "--full", description = "The experiment at its full size, which may be millions of lines.")
    boolean full;

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Override
    public void run() {
        if (peers < 2 || peers > MAX_PEERS) {
            throw new ParameterException(
                    spec.commandLine(), "--peers needs a number from 2 to " + MAX_PEERS + ", not " + peers);
        }
        Experiment experiment = name == null ? null : Experiments.named(name, spec.commandLine());
        Simulation.traced(
                experiment == null
                        ? this::mixedFaults
                        : () -> experiment.run(new Setup(seed, !full, line -> System.out.println("# " + line))));
    }

    private void mixedFaults() {
        Simulation simulation = new Simulation(seed);
        simulation.add(peers, "a").forEach(Machine::start);
        PerfectRing.await(simulation, 60_000);
        new Chaos(simulation, Chaos.Fault.values()).rage(BLOWS);
        System.out.println("# The faults end");
        simulation.runUntil(
                60_000,
                "every pause has ended",
                () -> simulation.running().stream().noneMatch(Machine::isPaused));
        PerfectRing.await(simulation, 60_000);
        System.out.println(
                "# One ring at " + simulation.now() + " ms: " + PerfectRing.inRingOrder(simulation.running()));
    }
}
