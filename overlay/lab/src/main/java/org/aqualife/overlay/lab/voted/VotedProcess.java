package org.aqualife.overlay.lab.voted;

import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.host.Network;
import org.aqualife.overlay.lab.voted.VotedMessage.Absent;
import org.aqualife.overlay.lab.voted.VotedMessage.Alive;
import org.aqualife.overlay.lab.voted.VotedMessage.Decision;
import org.aqualife.overlay.lab.voted.VotedMessage.Greeting;
import org.aqualife.overlay.lab.voted.VotedMessage.Hello;
import org.aqualife.overlay.lab.voted.VotedMessage.Kind;
import org.aqualife.overlay.lab.voted.VotedMessage.Motion;
import org.aqualife.overlay.lab.voted.VotedMessage.Repair;
import org.aqualife.overlay.lab.voted.VotedMessage.Resolved;
import org.aqualife.overlay.lab.voted.VotedMessage.Vote;
import org.aqualife.overlay.lab.walk.Side;
import org.aqualife.overlay.lab.walk.Walker;
import org.aqualife.overlay.loop.Timing;
import org.aqualife.overlay.peer.PeerSettings;
import org.jspecify.annotations.Nullable;

/** A process of the voted ring: it moves its own joins and leaves, and votes on those of its neighbours. */
final class VotedProcess extends Walker {
    /** The thesis takes a process that casts no vote for crashed. This is how long it waits: as long as Aqualife. */
    static final long TIME_OUT = Timing.MIN_SILENCE;

    /**
     * What all processes of one ring are told.
     *
     * @param tolerance the thesis's t: so many processes vote on either side of the mover
     */
    record Rules(Ids ids, List<Contact> beacons, int tolerance, long patience) {}

    /** A process that a motion changes backs no other until it is decided. */
    private record Promise(Contact mover, Motion motion) {}

    final Directory directory;

    private final long id;
    private final Rules rules;
    private final RepairStep repair;
    private @Nullable Operation operation;
    private @Nullable Promise promised;
    private boolean member;
    private boolean wantsToLeave;
    private boolean gone;
    private int rounds;

    VotedProcess(PeerSettings settings, Network network, RandomGenerator random, long id, Rules rules) {
        super(settings, network, random);
        this.id = id;
        this.rules = rules;
        this.directory = new Directory(this, rules.ids(), rules.beacons());
        this.repair = new RepairStep(this, rules.ids());
    }

    @Override
    protected void begin() {
        takeKey(new Key(0, id));
        after(random().nextLong(TIME_OUT), repair::tick);
    }

    void enter(Contact left, Contact right) {
        member = true;
        point(Side.LEFT, left);
        point(Side.RIGHT, right);
    }

    void join() {
        undertake(Kind.JOIN);
    }

    void mend() {
        undertake(Kind.MEND);
    }

    @Override
    protected void depart() {
        wantsToLeave = true;
        undertake(Kind.LEAVE);
    }

    private void undertake(Kind kind) {
        if (operation == null && !gone) {
            operation = new Operation(this, kind, rules);
            operation.initiate();
        }
    }

    /** Theorem 2.2.1: applies f or g until the id resolves, and greets the process that has it. */
    void reach(long target, Side side) {
        directory.search(List.of(side), 1, other -> Ids.of(other) == target, sides -> {
            Scan.Progress progress = sides.get(0);
            progress.found().forEach(found -> send(found, new Greeting(progress.steps())));
        });
    }

    @Override
    protected void handle(Contact from, Message message) {
        Contact left = neighbour(Side.LEFT);
        if (message instanceof Resolved answer) {
            directory.answered(answer);
        } else if (message instanceof Motion motion) {
            send(from, member ? voteOn(from, motion) : new Absent(motion.round()));
        } else if (message instanceof Vote vote && operation != null) {
            operation.count(from, vote);
        } else if (message instanceof Absent absent && operation != null) {
            operation.excuse(from, absent);
        } else if (message instanceof Decision decision) {
            decide(from, decision);
        } else if (message instanceof Hello && left != null) {
            repair.hello(from, left);
        } else if (message instanceof Alive && from.is(neighbour(Side.RIGHT))) {
            repair.heardFrom(Side.RIGHT);
        } else if (message instanceof Repair order) {
            repair.repair(from, order.leftOut());
        }
    }

    private Vote voteOn(Contact mover, Motion motion) {
        List<Side> changing = changingSides(motion);
        for (Side side : changing) {
            Contact present = Objects.requireNonNull(neighbour(side));
            if (rules.ids().isBetween(motion.left(), present, motion.right())
                    && !present.is(mover)
                    && !motion.bypassed().contains(present)) {
                return new Vote(motion.round(), false, present);
            }
        }
        return new Vote(motion.round(), changing.isEmpty() || promise(mover, motion), null);
    }

    private List<Side> changingSides(Motion motion) {
        return Stream.of(Side.values())
                .filter(side -> self().is(side == Side.RIGHT ? motion.left() : motion.right()))
                .toList();
    }

    /** If no decision comes, the mover has crashed, and the process reverts to where it was. */
    boolean promise(Contact mover, Motion motion) {
        if (promised != null) {
            return false;
        }
        promised = new Promise(mover, motion);
        after(2 * TIME_OUT, () -> decide(mover, new Decision(motion.round(), false)));
        return true;
    }

    private void decide(Contact mover, Decision decision) {
        if (promised == null || !promised.mover().is(mover) || promised.motion().round() != decision.round()) {
            return;
        }
        Motion motion = promised.motion();
        promised = null;
        if (decision.carried()) {
            for (Side side : changingSides(motion)) {
                Contact opposite = side == Side.RIGHT ? motion.right() : motion.left();
                point(side, motion.kind() == Kind.JOIN ? mover : opposite);
            }
        }
    }

    /** Acts on the decision about a motion of its own. */
    void conclude(Motion motion, boolean carried) {
        decide(self(), new Decision(motion.round(), carried));
        if (!carried) {
            return;
        }
        operation = null;
        motion.bypassed().forEach(directory::withdraw);
        if (motion.kind() == Kind.JOIN) {
            enter(motion.left(), motion.right());
            directory.post(self());
        } else if (motion.kind() == Kind.LEAVE) {
            member = false;
            gone = true;
            directory.withdraw(self());
            retire();
        }
        if (wantsToLeave) {
            undertake(Kind.LEAVE);
        }
    }

    void point(Side side, Contact neighbour) {
        link(side, neighbour);
        repair.heardFrom(side);
    }

    boolean isFree() {
        return promised == null;
    }

    int nextRound() {
        return ++rounds;
    }

    void waitThen(int refusals, Runnable task) {
        backOff(rules.patience(), refusals, task);
    }

    @Override
    public boolean isMember() {
        return member;
    }

    @Override
    public boolean isBusy() {
        return !gone && (wantsToLeave || !member);
    }
}
