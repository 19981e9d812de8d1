package org.aqualife.aquarium.wall;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.aqualife.aquarium.wall.WallMessage.SurveyReport;
import org.aqualife.aquarium.wall.WallMessage.SurveyWalk;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Overlay;

/** Starts walks round the ring, and adds this tank to those that pass. They use only links that are open anyway. */
final class Surveyor {
    private static final long PATIENCE = 1_000;
    private static final int TRIES = 3;
    private static final int MAX_WAITING = 64;

    /** Leaves room for one more member and the walk's three contacts. About 250 tanks fit. */
    private static final int MAX_BYTES = Overlay.MAX_PAYLOAD - 8 * 1024;

    private final Overlay overlay;
    private final Function<Boolean, Member> self;
    private final List<Consumer<Survey>> waiting = new ArrayList<>();
    private long round;

    /** {@code self} describes this tank, given whether it is on a branch. */
    Surveyor(Overlay overlay, Function<Boolean, Member> self) {
        this.overlay = overlay;
        this.self = self;
    }

    void survey(Consumer<Survey> answer) {
        if (waiting.size() == MAX_WAITING) {
            overlay.after(0, () -> answer.accept(onlyThisTank()));
            return;
        }
        waiting.add(answer);
        if (waiting.size() == 1) {
            start(round, TRIES);
        }
    }

    void receive(Contact from, SurveyWalk walk) {
        Contact here = overlay.self();
        Contact root = walk.root();
        // By its id alone: after a move to another seat, the walk would be sent back to this very tank for ever.
        if (root != null && root.id().equals(here.id())) {
            goRight(walk, false);
            return;
        }
        // A walk that began on a branch comes back into it, and the origin is in it already.
        boolean home = walk.origin().id().equals(here.id());
        Bytes members = home ? walk.members() : MemberCodec.append(walk.members(), self.apply(root != null));
        Contact left = overlay.neighbours().left();
        if (members.size() > MAX_BYTES) {
            report(walk, false, members);
        } else if (left != null
                && left.isBetween(walk.previous(), here)
                && !left.id().equals(from.id())) {
            overlay.send(
                    left,
                    new SurveyWalk(walk.origin(), walk.round(), walk.previous(), root != null ? root : here, members)
                            .encode());
        } else if (root != null) {
            overlay.send(root, new SurveyWalk(walk.origin(), walk.round(), walk.previous(), root, members).encode());
        } else {
            goRight(new SurveyWalk(walk.origin(), walk.round(), walk.previous(), null, members), false);
        }
    }

    void receive(SurveyReport report) {
        if (report.round() == round) {
            finish(new Survey(MemberCodec.decode(report.members()), report.complete()));
        }
    }

    private void start(long number, int triesLeft) {
        if (number == round && triesLeft == 0) {
            finish(onlyThisTank());
        } else if (number == round) {
            Contact here = overlay.self();
            goRight(new SurveyWalk(here, number, here, null, MemberCodec.append(Bytes.EMPTY, self.apply(false))), true);
            overlay.after(PATIENCE, () -> start(number, triesLeft - 1));
        }
    }

    private void goRight(SurveyWalk walk, boolean starting) {
        Contact here = overlay.self();
        Contact right = overlay.neighbours().right();
        boolean round = walk.origin().id().equals(here.id()) || walk.origin().isBetween(walk.previous(), here);
        if (here.is(right) || (round && !starting)) {
            report(walk, true, walk.members());
        } else if (right == null) {
            report(walk, false, walk.members());
        } else {
            overlay.send(right, new SurveyWalk(walk.origin(), walk.round(), here, null, walk.members()).encode());
        }
    }

    private void report(SurveyWalk walk, boolean complete, Bytes members) {
        overlay.send(walk.origin(), new SurveyReport(walk.round(), complete, members).encode());
    }

    private Survey onlyThisTank() {
        return new Survey(List.of(self.apply(false)), false);
    }

    private void finish(Survey survey) {
        round++;
        List<Consumer<Survey>> askers = List.copyOf(waiting);
        waiting.clear();
        askers.forEach(asker -> asker.accept(survey));
    }
}
