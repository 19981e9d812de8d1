package org.aqualife.overlay.lab.lmp;

import java.util.Objects;
import java.util.random.RandomGenerator;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.host.Network;
import org.aqualife.overlay.lab.lmp.LmpMessage.Ack;
import org.aqualife.overlay.lab.lmp.LmpMessage.Done;
import org.aqualife.overlay.lab.lmp.LmpMessage.Grant;
import org.aqualife.overlay.lab.lmp.LmpMessage.Join;
import org.aqualife.overlay.lab.lmp.LmpMessage.Leave;
import org.aqualife.overlay.lab.lmp.LmpMessage.Retry;
import org.aqualife.overlay.lab.walk.Side;
import org.aqualife.overlay.peer.PeerSettings;

/** The combined protocol of section 1.5. With only joins, or only leaves, it is that of section 1.4.1 or 1.4.2. */
final class TwoWayProcess extends LmpProcess {
    TwoWayProcess(PeerSettings settings, Network network, RandomGenerator random, Rules rules) {
        super(settings, network, random, rules);
    }

    @Override
    void askToLeave(Contact right) {
        send(left(), new Leave(self(), right));
    }

    @Override
    protected void handle(Contact from, Message message) {
        if (message instanceof Join && state == State.IN) {
            grant(from, right(), from);
        } else if (message instanceof Leave leave && state == State.IN && from.is(right())) {
            grant(from, leave.right(), leave.right());
        } else if (message instanceof Join || message instanceof Leave) {
            send(from, new Retry());
        } else if (message instanceof Grant grant) {
            boolean joins = from.is(left());
            send(grant.process(), new Ack(joins ? from : null));
            link(Side.LEFT, joins ? grant.process() : from);
        } else if (message instanceof Ack ack) {
            finish(from, ack);
        } else if (message instanceof Done) {
            state = State.IN;
            act();
        } else if (message instanceof Retry) {
            retry();
        }
    }

    private void grant(Contact asker, Contact farNeighbour, Contact newRight) {
        send(farNeighbour, new Grant(asker));
        link(Side.RIGHT, newRight);
        state = State.BUSY;
    }

    private void finish(Contact from, Ack ack) {
        if (state == State.JOINING) {
            enter(ack.left(), from);
            send(left(), new Done());
        } else {
            send(left(), new Done());
            exit();
        }
    }

    private Contact left() {
        return Objects.requireNonNull(neighbour(Side.LEFT));
    }
}
