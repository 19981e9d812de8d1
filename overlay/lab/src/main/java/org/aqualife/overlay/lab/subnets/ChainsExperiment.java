package org.aqualife.overlay.lab.subnets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.lab.experiment.Experiment;
import org.aqualife.overlay.lab.experiment.Setup;
import org.aqualife.overlay.lab.report.Claim;
import org.aqualife.overlay.lab.report.LineChart;
import org.aqualife.overlay.lab.report.Report;
import org.aqualife.overlay.lab.report.Table;
import org.aqualife.overlay.peer.Peer;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Sent;
import org.aqualife.overlay.testkit.sim.Simulation;

/** What subnet chains save, against the same peers in random order. */
public final class ChainsExperiment implements Experiment {
    private static final int TOKENS_EACH = 5;
    private static final long FORMING_LIMIT = 120_000;

    /** Crossings are in per cent of the hand-overs; wide-area messages, of any kind, are for each second. */
    private record Result(int links, int handOvers, double crossings, double delay, double wideMessages, int tokens) {}

    @Override
    public String name() {
        return "subnet-chains";
    }

    @Override
    public String description() {
        return "Subnet chains against a ring in random order: wide-area links, crossings and delay";
    }

    @Override
    public Report run(Setup setup) {
        int peers = setup.size(12, 120);
        Table table = new Table(
                "savings",
                peers + " peers in subnets of equal size",
                "Subnets",
                "Order",
                "Wide-area links",
                "Hand-overs",
                "Wide-area crossings, %",
                "Mean delay, ms",
                "Wide-area messages a second",
                "Tokens at the end");
        LineChart delays =
                new LineChart("delay", "Mean hand-over delay, " + peers + " peers", "Subnets", "Milliseconds");
        LineChart crossings = new LineChart(
                "crossings", "Hand-overs that cross a wide-area link, " + peers + " peers", "Subnets", "Per cent");
        List<Integer> counts = setup.size(List.of(3), List.of(2, 4, 8, 15, 30, 60, 120));
        List<Result> chained = new ArrayList<>();
        List<Result> shuffled = new ArrayList<>();
        for (int subnets : counts) {
            setup.progress().accept(subnets + " subnets");
            for (boolean chains : List.of(true, false)) {
                Result result = measure(setup, peers, subnets, chains);
                String order = chains ? "Chains" : "Random order";
                table.add(
                        subnets,
                        order,
                        result.links(),
                        result.handOvers(),
                        result.crossings(),
                        result.delay(),
                        result.wideMessages(),
                        result.tokens());
                delays.measured(order, subnets, result.delay());
                crossings.measured(order, subnets, result.crossings());
                (chains ? chained : shuffled).add(result);
            }
        }
        long fewest = IntStream.range(0, counts.size())
                .filter(index -> chained.get(index).links() == counts.get(index))
                .count();
        int shown = setup.size(0, 2);
        Result ours = chained.get(shown);
        Result theirs = shuffled.get(shown);
        String where = ", in " + counts.get(shown) + " subnets";
        List<Claim> claims = List.of(
                new Claim(
                        "Figure 1",
                        "one wide-area link for each subnet",
                        "in " + fewest + " of " + counts.size() + " rings",
                        fewest == counts.size()),
                less("fewer crossings of wide-area links", ours.crossings(), theirs.crossings(), "%" + where),
                less(
                        "less wide-area traffic",
                        ours.wideMessages(),
                        theirs.wideMessages(),
                        " messages a second" + where),
                less("lower mean latency", ours.delay(), theirs.delay(), " ms" + where));
        return new Report(claims, List.of(table), List.of(crossings, delays));
    }

    private static Claim less(String claimed, double chains, double random, String unit) {
        return new Claim(
                "Section 1",
                claimed,
                Table.figure(chains) + " against " + Table.figure(random) + unit,
                chains < random);
    }

    private static Result measure(Setup setup, int peers, int subnets, boolean chains) {
        Simulation simulation = new Simulation(setup.seed());
        IntStream.range(0, subnets).forEach(subnet -> simulation.add(peers / subnets, "s" + subnet + "-"));
        List<Machine> machines = simulation.machines();
        List<TokenPasser.HandOver> handOvers = new ArrayList<>();
        Map<Machine, TokenPasser> tokenPassers = new LinkedHashMap<>();
        for (Machine machine : machines) {
            TokenPasser tokenPasser = new TokenPasser(handOvers::add);
            tokenPassers.put(machine, tokenPasser);
            machine.joining(machines.get(0))
                    .speaking((settings, network, random) ->
                            new Peer(settings, chains ? network : SubnetBlind.over(network), tokenPasser, random))
                    .start();
        }
        simulation.runUntil(
                FORMING_LIMIT,
                "the ring is closed",
                () -> ObservedRing.ofPeers(machines).isClosed());
        // Long enough for the traffic of the start to die down.
        simulation.run(setup.size(2_000, 30_000));

        List<Sent> trace = simulation.recordMessages();
        tokenPassers.forEach((machine, tokenPasser) ->
                IntStream.range(0, TOKENS_EACH).forEach(token -> machine.execute(tokenPasser::take)));
        long seconds = setup.size(6, 120);
        simulation.run(seconds * 1_000);
        long wide = trace.stream()
                .filter(sent -> sent.to() != null
                        && !sent.to().subnet().equals(sent.from().subnet()))
                .count();
        tokenPassers.forEach((machine, tokenPasser) -> machine.execute(tokenPasser::rest));
        simulation.run(1_000);

        Map<Contact, String> homes = machines.stream().collect(Collectors.toMap(Machine::contact, Machine::subnet));
        long crossings = handOvers.stream()
                .filter(each -> !Objects.equals(homes.get(each.from()), homes.get(each.to())))
                .count();
        return new Result(
                ObservedRing.ofPeers(machines).wideLinks(),
                handOvers.size(),
                100.0 * crossings / handOvers.size(),
                handOvers.stream()
                        .mapToLong(TokenPasser.HandOver::millis)
                        .average()
                        .orElse(Double.NaN),
                (double) wide / seconds,
                tokenPassers.values().stream().mapToInt(TokenPasser::tokens).sum());
    }
}
