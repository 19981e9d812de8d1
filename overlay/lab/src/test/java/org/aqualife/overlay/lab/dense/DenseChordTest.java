package org.aqualife.overlay.lab.dense;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.aqualife.overlay.lab.experiment.Setup;
import org.aqualife.overlay.lab.idlist.Population;
import org.aqualife.overlay.lab.report.Claim;
import org.aqualife.overlay.lab.report.Report;
import org.aqualife.overlay.lab.rival.RingDesign;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Sent;
import org.junit.jupiter.api.Test;

class DenseChordTest {
    private final SortedIds ids = new SortedIds(40);

    private List<Machine> inOrder(Population ring) {
        return ring.members().stream()
                .sorted(Comparator.comparing(Machine::contact))
                .toList();
    }

    private static long idOf(Machine machine) {
        return machine.contact().key().seat();
    }

    @Test
    void fAndGAreInversesAndWrapRoundTheList() {
        long last = ids.all().get(39);

        assertThat(ids.all()).isSortedAccordingTo(Long::compareUnsigned).doesNotHaveDuplicates();
        assertThat(ids.after(last, 2)).isEqualTo(ids.all().subList(0, 2));
        assertThat(ids.before(ids.all().get(0), 1)).containsExactly(last);
        assertThat(ids.from(last + 1, 1)).containsExactly(ids.all().get(0));
        assertThat(ids.after(last, 100)).hasSize(39).doesNotContain(last);
    }

    @Test
    void aLeaversIdIsReincarnatedAtOnceAndACrashedOneOnlyOnceNoticed() {
        Population ring = new Population(new DenseChord(40), 1, 6);
        List<Machine> members = inOrder(ring);
        assertThat(members).map(DenseChordTest::idOf).isEqualTo(ids.all().subList(0, 6));

        members.get(1).leave();
        members.get(3).powerOff();
        ring.simulation().run(100);
        List<Machine> early = ring.join(2);
        ring.heal();
        List<Machine> late = ring.join(1);
        ring.heal();

        assertThat(early)
                .map(DenseChordTest::idOf)
                .containsExactlyInAnyOrder(ids.all().get(1), ids.all().get(6));
        assertThat(late).map(DenseChordTest::idOf).containsExactly(ids.all().get(3));
    }

    @Test
    void aNewcomerWaitsWhileEveryIdIsTaken() {
        DenseChord design = new DenseChord(3);
        Population ring = new Population(design, 1, 3);
        Machine newcomer = ring.join(1).get(0);
        ring.simulation().run(3_000);
        assertThat(design.isBusy(newcomer)).isTrue();

        ring.leave(1);
        ring.heal();

        assertThat(ring.members()).hasSize(3).contains(newcomer);
    }

    @Test
    void aLookupJumpsOverACrashedFingerToTheNextId() {
        DenseChord design = new DenseChord(40);
        Population ring = new Population(design, 1, 8);
        List<Machine> members = inOrder(ring);
        ring.simulation().run(15_000);
        List<RingDesign.Found> answers = new ArrayList<>();
        // No id near this key is in use, so the lookup falls back on the fingers.
        long key = ids.all().get(20);
        List<Sent> sent = ring.simulation().recordMessages();
        design.lookUp(members.get(1), key, answers::add);
        ring.simulation().run(100);
        Machine finger = routedTo(sent, members.get(1)).get(0);
        Machine next = members.get(members.indexOf(finger) + 1);

        sent.clear();
        finger.kill();
        design.lookUp(members.get(1), key, answers::add);
        ring.simulation().run(5_000);

        assertThat(routedTo(sent, members.get(1))).containsExactly(finger, next);
        assertThat(answers)
                .map(RingDesign.Found::owner)
                .containsExactly(members.get(0).contact(), members.get(0).contact());
    }

    private static List<Machine> routedTo(List<Sent> sent, Machine from) {
        return sent.stream()
                .filter(each ->
                        each.from().equals(from) && each.message().toString().matches(".*Route.*LOOKUP.*"))
                .map(Sent::to)
                .toList();
    }

    @Test
    void theExperimentFindsDenseRingsQuickAndALongListLopsided() {
        Report report = new DenseChordExperiment().run(Setup.small(1));

        assertThat(report.claims())
                .filteredOn(Claim::holds)
                .map(Claim::source)
                .containsSubsequence(
                        "Theorem 2.4.1",
                        "Corollary 2.4.2",
                        "Lemmas 2.4.3, 2.4.4",
                        "Lemmas 2.4.3, 2.4.4",
                        "Section 2.4.1")
                .doesNotContain("Section 2.4");
        assertThat(report.tables().get(0).rows()).map(row -> row.get(1)).containsExactly("2", "1.5", "1.2", "1");
        assertThat(report.tables().get(2).rows()).map(row -> row.get(5)).containsOnly("100");
    }
}
