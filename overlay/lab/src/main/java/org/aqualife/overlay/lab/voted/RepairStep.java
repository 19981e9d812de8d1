package org.aqualife.overlay.lab.voted;

import java.util.EnumMap;
import java.util.Map;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.lab.voted.VotedMessage.Alive;
import org.aqualife.overlay.lab.voted.VotedMessage.Hello;
import org.aqualife.overlay.lab.voted.VotedMessage.Repair;
import org.aqualife.overlay.lab.walk.Side;

/**
 * The repair of figure 2.3, for a slow process that was left out. The thesis does not say how a process finds that two
 * others take it for their right neighbour: here each says so once a second, which also shows who has fallen silent.
 */
final class RepairStep {
    private static final long PERIOD = 1_000;
    private static final long SILENCE = PERIOD + VotedProcess.TIME_OUT;

    private final VotedProcess process;
    private final Ids ids;
    private final Map<Side, Long> heard = new EnumMap<>(Side.class);

    RepairStep(VotedProcess process, Ids ids) {
        this.process = process;
        this.ids = ids;
    }

    void tick() {
        Contact right = process.neighbour(Side.RIGHT);
        if (right != null) {
            process.tell(right, new Hello());
            if (isSilent(Side.RIGHT)) {
                process.mend();
            }
        }
        process.later(PERIOD, this::tick);
    }

    void heardFrom(Side side) {
        heard.put(side, process.time());
    }

    private boolean isSilent(Side side) {
        return process.time() - heard.getOrDefault(side, 0L) > SILENCE;
    }

    void hello(Contact claimant, Contact left) {
        process.tell(claimant, new Alive());
        if (claimant.is(left)) {
            heardFrom(Side.LEFT);
        } else if (process.isFree()) {
            boolean closer = ids.isBetween(left, claimant, process.self());
            if (closer || isSilent(Side.LEFT)) {
                process.point(Side.LEFT, claimant);
                process.directory.post(claimant);
            }
            if (closer) {
                process.tell(left, new Repair(claimant));
            } else if (left.is(process.neighbour(Side.LEFT))) {
                process.tell(claimant, new Repair(left));
            }
        }
    }

    void repair(Contact from, Contact leftOut) {
        if (process.isFree()
                && from.is(process.neighbour(Side.RIGHT))
                && ids.isBetween(process.self(), leftOut, from)) {
            process.point(Side.RIGHT, leftOut);
            process.directory.post(leftOut);
        }
    }
}
