package org.aqualife.overlay.lab.idlist;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.aqualife.overlay.lab.dense.DenseChord;
import org.aqualife.overlay.lab.hyper.HyperRing;
import org.aqualife.overlay.lab.twotier.TwoTierRing;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Sent;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BeaconDesignTest {
    static Stream<BeaconDesign<?>> designs() {
        return Stream.of(new DenseChord(), new TwoTierRing(), new HyperRing());
    }

    @ParameterizedTest
    @MethodSource("designs")
    void healsAfterJoinsLeavesAndCrashesAtOnce(BeaconDesign<?> design) {
        Population ring = new Population(design, Long.getLong("seed", 1), 24);
        assertThat(ring.survey(50).right()).isEqualTo(1);

        List<Machine> going = ring.any(8);
        List<Machine> newcomers = ring.simulation().add(8, "p");
        for (int i = 0; i < 8; i++) {
            design.join(newcomers.get(i), going.get(i));
        }
        going.subList(0, 4).forEach(Machine::leave);
        going.subList(4, 8).forEach(Machine::powerOff);
        newcomers.get(0).leave();
        assertThat(design.isBusy(newcomers.get(1))).isTrue();
        assertThat(design.flaw(ring.members())).isPresent();
        ring.heal();

        assertThat(ring.members()).hasSize(23);
        assertThat(ring.survey(50).right()).isEqualTo(1);
        assertThat(ring.surveyTables(50).right()).isEqualTo(1);
    }

    @ParameterizedTest
    @MethodSource("designs")
    void aBrokenLinkCostsNobodyItsId(BeaconDesign<?> design) {
        Population ring = new Population(design, 1, 8);
        Machine hermit = ring.any(1).get(0);
        ring.members().forEach(other -> ring.simulation().weather().cut(hermit, other));
        ring.simulation().run(5_000);
        Machine newcomer = ring.join(1).get(0);
        ring.simulation().weather().reconnect();
        ring.heal();

        assertThat(ring.members()).hasSize(9);
        assertThat(newcomer.contact().key()).isNotEqualTo(hermit.contact().key());
    }

    @ParameterizedTest
    @MethodSource("designs")
    void aRingAtRestSendsOnlyPeriodicMessages(BeaconDesign<?> design) {
        Population ring = new Population(design, 1, 8);
        ring.simulation().run(1_000);
        List<Sent> sent = ring.simulation().recordMessages();
        ring.simulation().run(6_000);

        assertThat(sent)
                .isNotEmpty()
                .map(Sent::message)
                .allMatch(design::isPeriodic)
                .noneMatch(design::isLookup);
    }
}
