package org.aqualife.overlay.lab.subnets;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.host.Network;
import org.aqualife.overlay.lab.subnets.LockMessage.Discover;
import org.aqualife.overlay.lab.subnets.LockMessage.Heartbeat;
import org.aqualife.overlay.lab.subnets.LockMessage.JoinRequest;
import org.aqualife.overlay.lab.subnets.LockMessage.LockReply;
import org.aqualife.overlay.lab.subnets.LockMessage.LockRequest;
import org.aqualife.overlay.lab.subnets.LockMessage.Outlook;
import org.aqualife.overlay.lab.subnets.LockMessage.Present;
import org.aqualife.overlay.lab.subnets.LockMessage.Reconnect;
import org.aqualife.overlay.lab.subnets.LockMessage.Reconnected;
import org.aqualife.overlay.lab.subnets.LockMessage.Referral;
import org.aqualife.overlay.lab.subnets.LockMessage.Refusal;
import org.aqualife.overlay.lab.subnets.LockMessage.Relink;
import org.aqualife.overlay.lab.subnets.LockMessage.Seek;
import org.aqualife.overlay.lab.subnets.LockMessage.Unlock;
import org.aqualife.overlay.lab.subnets.LockMessage.Welcome;
import org.aqualife.overlay.lab.walk.Side;
import org.aqualife.overlay.lab.walk.Walker;
import org.aqualife.overlay.lab.walk.WalkingDesign;
import org.aqualife.overlay.loop.Timing;
import org.aqualife.overlay.peer.PeerSettings;
import org.jspecify.annotations.Nullable;

/** A peer of the subnet-ring paper. Its contact's key is its subnet id and its own id. */
final class LockPeer extends Walker {
    /** The paper gives no timings, so the heartbeats and this time-out are Aqualife's. */
    static final long TIME_OUT = Timing.MIN_SILENCE;

    final SubnetQuery subnetQuery = new SubnetQuery(this);

    private final Network network;
    private final Locks locks = new Locks(this);
    private final Recovery left = new Recovery(this, Side.LEFT);
    private final Recovery right = new Recovery(this, Side.RIGHT);
    private final Newcomer newcomer;
    private boolean member;
    private boolean wantsToLeave;
    private boolean gone;
    private int refusals;

    LockPeer(PeerSettings settings, Network network, RandomGenerator random, Supplier<Optional<Contact>> bootstrap) {
        super(settings, network, random);
        this.network = network;
        this.newcomer = new Newcomer(this, bootstrap);
    }

    static Comparator<Contact> towards(Side side) {
        return side == Side.RIGHT ? Comparator.naturalOrder() : Comparator.reverseOrder();
    }

    @Override
    protected void begin() {
        newcomer.discover();
    }

    @Override
    public void overhear(long now, Contact from, Message message) {
        receive(now, from, message);
    }

    @Override
    protected void handle(Contact from, Message message) {
        if (message instanceof Present present) {
            subnetQuery.heard(from, present);
        } else if (message instanceof LockRequest request) {
            locks.requested(from, request);
        } else if (member) {
            serve(from, message);
        } else if (message instanceof JoinRequest) {
            send(from, new Refusal());
        } else if (message instanceof Referral referral) {
            newcomer.referred(from, referral.peer());
        } else if (message instanceof Refusal) {
            newcomer.refused(from);
        } else if (message instanceof Welcome welcome && !gone) {
            enter(welcome);
        }
    }

    private void serve(Contact from, Message message) {
        if (message instanceof Heartbeat beat) {
            on(beat.side()).heard(from, beat.behind());
        } else if (message instanceof Discover discover) {
            send(from, new Present(discover.number()));
        } else if (message instanceof JoinRequest) {
            place(from);
        } else if (message instanceof LockReply reply) {
            locks.replied(from, reply);
        } else if (message instanceof Relink relink && locks.isHeldBy(from)) {
            on(relink.side()).connect(relink.neighbour());
        } else if (message instanceof Unlock) {
            locks.unlock(from);
        } else if (message instanceof Outlook outlook && from.sharesSubnetWith(self())) {
            on(outlook.side()).learn(outlook);
        } else if (message instanceof Seek seek) {
            subnetQuery.edge(seek.side(), edge -> send(edge, new Reconnect(seek.side(), seek.seeker())));
        } else if (message instanceof Reconnect reconnect) {
            on(reconnect.side()).requested(reconnect.seeker());
        } else if (message instanceof Reconnected reconnected) {
            on(reconnected.side()).accepted(from);
        }
    }

    private void place(Contact joiner) {
        if (joiner.sharesSubnetWith(self())) {
            Side side = hasInChain(Side.RIGHT, joiner) ? Side.RIGHT : Side.LEFT;
            Contact next = neighbour(side);
            if (next != null && !isEdge(side) && towards(side).compare(next, joiner) < 0) {
                send(joiner, new Referral(next));
            } else {
                insert(joiner, side);
            }
            return;
        }
        Side side = random().nextBoolean() ? Side.LEFT : Side.RIGHT;
        if (isEdge(side) || isEdge(side.opposite())) {
            insert(joiner, isEdge(side) ? side : side.opposite());
        } else {
            subnetQuery.edge(side, edge -> send(joiner, edge.is(self()) ? new Refusal() : new Referral(edge)));
        }
    }

    private void insert(Contact joiner, Side side) {
        Contact other = neighbour(side);
        if (other == null || other.is(joiner)) {
            send(joiner, new Refusal());
            return;
        }
        Runnable relink = () -> {
            // The founder of a subnet learns its secondary connections from its neighbours' heartbeats.
            List<Outlook> outlooks = Stream.of(left.outlook(), right.outlook())
                    .filter(Objects::nonNull)
                    .filter(unused -> joiner.sharesSubnetWith(self()))
                    .toList();
            send(
                    joiner,
                    side == Side.RIGHT ? new Welcome(self(), other, outlooks) : new Welcome(other, self(), outlooks));
            on(side).connect(joiner);
            if (other.is(self())) {
                on(side.opposite()).connect(joiner);
            } else {
                send(other, new Relink(side.opposite(), joiner));
            }
        };
        locks.with(List.of(side), relink, () -> send(joiner, new Refusal()));
    }

    void standAlone() {
        enter(new Welcome(self(), self(), List.of()));
    }

    private void enter(Welcome welcome) {
        member = true;
        left.connect(welcome.left());
        right.connect(welcome.right());
        welcome.outlooks().forEach(outlook -> on(outlook.side()).learn(outlook));
        beat();
        if (wantsToLeave) {
            tryToLeave();
        }
    }

    private void beat() {
        if (member) {
            left.tick(right.outlook());
            right.tick(left.outlook());
            after(Timing.HEARTBEAT, this::beat);
        }
    }

    @Override
    protected void depart() {
        if (member && !wantsToLeave) {
            tryToLeave();
        }
        wantsToLeave = true;
    }

    private void tryToLeave() {
        Contact before = neighbour(Side.LEFT);
        Contact behind = neighbour(Side.RIGHT);
        Runnable retry = () -> waitThen(refusals++, this::tryToLeave);
        if (before == null || behind == null) {
            retry.run();
            return;
        }
        Runnable relink = () -> {
            send(before, new Relink(Side.RIGHT, behind));
            send(behind, new Relink(Side.LEFT, before));
            member = false;
            gone = true;
            retire();
        };
        locks.with(List.of(Side.values()), relink, retry);
    }

    private Recovery on(Side side) {
        return side == Side.LEFT ? left : right;
    }

    boolean hasInChain(Side side, Contact other) {
        return other.sharesSubnetWith(self()) && towards(side).compare(self(), other) < 0;
    }

    /** The two ends of a ring's only chain are edge peers too. */
    boolean isEdge(Side side) {
        Contact neighbour = neighbour(side);
        return neighbour != null && !hasInChain(side, neighbour);
    }

    boolean isJoining() {
        return !member && !gone;
    }

    void adoptSubnet(long subnet) {
        takeKey(new Key(subnet, self().key().seat()));
    }

    void point(Side side, @Nullable Contact neighbour) {
        link(side, neighbour);
    }

    void broadcast(Message message) {
        network.broadcast(message);
    }

    void waitThen(int refused, Runnable task) {
        backOff(WalkingDesign.PATIENCE, refused, task);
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
