package org.aqualife.aquarium.wall;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.aqualife.aquarium.walk.RingWalk;
import org.aqualife.aquarium.wall.WallMessage.SurveyReport;
import org.aqualife.aquarium.wall.WallMessage.SurveyWalk;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Overlay;
import org.jspecify.annotations.Nullable;

/**
 * Starts a {@link SurveyWalk} when asked, and adds this tank to those that pass. They use only links that are open anyway.
 * Unlike the other walks, a survey also enters the branches, so it ends one hop past an origin that hangs on one.
 */
final class Surveyor {
    private static final int TRIES = 3;

    /** Leaves room for one more member and the walk's three contacts. About 250 tanks fit. */
    private static final int MAX_BYTES = Overlay.MAX_PAYLOAD - 8 * 1024;

    private final Overlay overlay;
    private final Function<Boolean, Member> self;
    private final RingWalk<Survey> walks;

    /** {@code self} describes this tank, given whether it is on a branch. */
    Surveyor(Overlay overlay, Function<Boolean, Member> self) {
        this.overlay = overlay;
        this.self = self;
        this.walks = new RingWalk<>(overlay, TRIES, this::start);
    }

    void survey(Consumer<Survey> answer) {
        walks.request(found -> answer.accept(found.orElseGet(() -> new Survey(List.of(self.apply(false)), false))));
    }

    void receive(Contact from, SurveyWalk walk) {
        Contact here = overlay.self();
        Contact root = walk.root();
        // Compared by id alone: after a move to another seat, the walk would be sent back to this very tank for ever.
        if (root != null && root.id().equals(here.id())) {
            goRight(walk, walk.members(), false);
            return;
        }
        // A walk that began on a branch comes back into it, and lists its origin already.
        boolean home = walk.origin().id().equals(here.id());
        Bytes members = home ? walk.members() : MemberCodec.append(walk.members(), self.apply(root != null));
        Contact left = overlay.neighbours().left();
        if (members.size() > MAX_BYTES) {
            report(walk, false, members);
        } else if (left != null
                && left.isBetween(walk.previous(), here)
                && !left.id().equals(from.id())) {
            passOn(left, walk, walk.previous(), root != null ? root : here, members);
        } else if (root != null) {
            passOn(root, walk, walk.previous(), root, members);
        } else {
            goRight(walk, members, false);
        }
    }

    void receive(SurveyReport report) {
        walks.finish(report.round(), Optional.of(new Survey(MemberCodec.decode(report.members()), report.complete())));
    }

    private void start(long round) {
        Bytes members = MemberCodec.append(Bytes.EMPTY, self.apply(false));
        goRight(new SurveyWalk(overlay.self(), round, overlay.self(), null, members), members, true);
    }

    private void goRight(SurveyWalk walk, Bytes members, boolean starting) {
        Contact here = overlay.self();
        Contact right = overlay.neighbours().right();
        boolean back = walk.origin().id().equals(here.id()) || walk.origin().isBetween(walk.previous(), here);
        if (here.is(right) || (back && !starting)) {
            report(walk, true, members);
        } else if (right == null) {
            report(walk, false, members);
        } else {
            passOn(right, walk, here, null, members);
        }
    }

    private void passOn(Contact to, SurveyWalk walk, Contact previous, @Nullable Contact root, Bytes members) {
        overlay.send(to, new SurveyWalk(walk.origin(), walk.round(), previous, root, members).encode());
    }

    private void report(SurveyWalk walk, boolean complete, Bytes members) {
        overlay.send(walk.origin(), new SurveyReport(walk.round(), complete, members).encode());
    }
}
