package org.aqualife.overlay.lab.lmp;

import java.util.random.RandomGenerator;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.host.Network;
import org.aqualife.overlay.lab.lmp.LmpMessage.Ack;
import org.aqualife.overlay.lab.lmp.LmpMessage.Grant;
import org.aqualife.overlay.lab.lmp.LmpMessage.Join;
import org.aqualife.overlay.lab.lmp.LmpMessage.Leave;
import org.aqualife.overlay.lab.lmp.LmpMessage.Retry;
import org.aqualife.overlay.lab.walk.Side;
import org.aqualife.overlay.peer.PeerSettings;

/** The join and the leave of section 1.3, combined. A leave travels round the ring to the leaver's predecessor. */
final class OneWayProcess extends LmpProcess {
    OneWayProcess(PeerSettings settings, Network network, RandomGenerator random, Rules rules) {
        super(settings, network, random, rules);
    }

    @Override
    void askToLeave(Contact right) {
        // The thesis also sets r to nil, which would leave the leaves of others nowhere to go from here.
        send(right, new Leave(self(), right));
    }

    @Override
    protected void handle(Contact from, Message message) {
        if (message instanceof Join) {
            admit(from);
        } else if (message instanceof Grant grant) {
            enter(null, grant.process());
        } else if (message instanceof Leave leave) {
            route(leave);
        } else if (message instanceof Ack) {
            exit();
        } else if (message instanceof Retry) {
            retry();
        }
    }

    private void admit(Contact joiner) {
        if (state == State.IN) {
            send(joiner, new Grant(right()));
            link(Side.RIGHT, joiner);
        } else {
            send(joiner, new Retry());
        }
    }

    private void route(Leave leave) {
        Contact leaver = leave.leaver();
        if (state == State.IN && leaver.is(right())) {
            link(Side.RIGHT, leave.right());
            send(leaver, new Ack(null));
        } else if (lastRight() == null || leaver.is(right()) || leaver.is(self())) {
            send(leaver, new Retry());
        } else {
            send(right(), leave);
        }
    }
}
