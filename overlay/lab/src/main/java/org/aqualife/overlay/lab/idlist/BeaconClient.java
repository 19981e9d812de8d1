package org.aqualife.overlay.lab.idlist;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.host.Network;
import org.aqualife.overlay.peer.PeerSettings;

/** A process that reaches others by their ids. It keeps no cache of the beacon's answers. */
public abstract class BeaconClient extends Requester {
    /** Section 2.4 looks up "say the next ten" ids in one message. */
    public static final int BUNDLE = 10;

    /** What a process is started with. */
    public record Start(PeerSettings settings, Network network, RandomGenerator random, Contact beacon) {}

    private final Contact beacon;

    BeaconClient(Start start) {
        super(start.settings(), start.network(), start.random());
        beacon = start.beacon();
    }

    public static long idOf(Contact holder) {
        return holder.key().seat();
    }

    public final long id() {
        return idOf(self());
    }

    /** A process has been silent, or has declined a question. */
    protected void lost(Contact process) {}

    /** Gets a process the first vacant one of the wanted ids or, if none are named, the beacon's choice. */
    protected final void claim(Contact holder, List<Long> wanted, Consumer<Contact> granted, Runnable refused) {
        call(
                beacon,
                Purpose.MEMBERSHIP,
                new Beacon.Claim(holder, wanted),
                reply -> {
                    if (reply instanceof Beacon.Granted grant) {
                        granted.accept(grant.holder());
                    } else {
                        refused.run();
                    }
                },
                refused);
    }

    final void release(Runnable then) {
        call(beacon, Purpose.MEMBERSHIP, new Beacon.Release(), reply -> then.run(), then);
    }

    /** Finds the holders of some ids, in their order. Some may have crashed. */
    protected final void resolve(List<Long> ids, Purpose purpose, Consumer<List<Contact>> holders, Runnable silent) {
        if (ids.isEmpty()) {
            holders.accept(List.of());
        } else {
            call(
                    beacon,
                    purpose,
                    new Beacon.Resolve(List.copyOf(ids)),
                    reply -> holders.accept(((Beacon.Resolved) reply).holders()),
                    silent);
        }
    }

    /** Asks one process after another until one replies, and reports the silent ones to the beacon. */
    protected final void askInTurn(
            List<Contact> processes,
            Purpose purpose,
            Function<Contact, Message> question,
            BiConsumer<Contact, Message> replied,
            Runnable nobody) {
        if (processes.isEmpty()) {
            nobody.run();
            return;
        }
        Contact first = processes.get(0);
        Runnable next = () -> {
            lost(first);
            askInTurn(processes.subList(1, processes.size()), purpose, question, replied, nobody);
        };
        call(
                first,
                purpose,
                question.apply(first),
                reply -> {
                    if (reply instanceof Declined) {
                        next.run();
                    } else {
                        replied.accept(first, reply);
                    }
                },
                () -> {
                    tell(beacon, Purpose.MEMBERSHIP, new Beacon.Suspect(first.id()));
                    next.run();
                });
    }

    /** The same for the holders of some ids, which are resolved a bundle at a time. */
    protected final void askFirstLive(
            List<Long> ids,
            Purpose purpose,
            Function<Contact, Message> question,
            BiConsumer<Contact, Message> replied,
            Runnable nobody) {
        int bundle = Math.min(BUNDLE, ids.size());
        Runnable further = bundle == ids.size()
                ? nobody
                : () -> askFirstLive(ids.subList(bundle, ids.size()), purpose, question, replied, nobody);
        resolve(
                ids.subList(0, bundle),
                purpose,
                holders -> askInTurn(holders, purpose, question, replied, further),
                nobody);
    }
}
