package org.aqualife.overlay.lab.idlist;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.Timer;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.host.Network;
import org.aqualife.overlay.lab.rival.Rival;
import org.aqualife.overlay.peer.PeerSettings;

/** A process that asks questions, and takes silence for an answer after a while. */
public abstract class Requester extends Rival {
    protected static final long PATIENCE = 1_000;

    /** Every message travels in one of these. */
    sealed interface Envelope extends Message {
        Purpose purpose();
    }

    record Question(Purpose purpose, long ticket, Message body) implements Envelope {}

    record Reply(Purpose purpose, long ticket, Message body) implements Envelope {}

    record Notice(Purpose purpose, Message body) implements Envelope {}

    public record Ping() implements Message {}

    public record Done() implements Message {}

    public record Declined() implements Message {}

    private record Call(PeerId callee, Timer timeout, Consumer<Message> replied, Runnable silent) {}

    private final Map<Long, Call> calls = new LinkedHashMap<>();
    private long tickets;

    Requester(PeerSettings settings, Network network, RandomGenerator random) {
        super(settings, network, random);
    }

    /** Gets every question but a ping. */
    abstract void asked(Contact from, Message question, Consumer<Message> reply);

    abstract void told(Contact from, Message notice);

    protected final void call(
            Contact to, Purpose purpose, Message question, Consumer<Message> replied, Runnable silent) {
        long ticket = tickets++;
        Timer timeout = after(PATIENCE, () -> {
            disconnect(to);
            giveUp(ticket);
        });
        calls.put(ticket, new Call(to.id(), timeout, replied, silent));
        send(to, new Question(purpose, ticket, question));
    }

    protected final void tell(Contact to, Purpose purpose, Message notice) {
        send(to, new Notice(purpose, notice));
    }

    @Override
    protected final void receive(Contact from, Message message) {
        if (message instanceof Question question) {
            Consumer<Message> reply = body -> send(from, new Reply(question.purpose(), question.ticket(), body));
            if (question.body() instanceof Ping) {
                reply.accept(new Done());
            } else {
                asked(from, question.body(), reply);
            }
        } else if (message instanceof Reply reply) {
            close(reply.ticket()).ifPresent(call -> call.replied().accept(reply.body()));
        } else if (message instanceof Notice notice) {
            told(from, notice.body());
        }
    }

    @Override
    protected final void unreachable(PeerId peer, boolean refused) {
        calls.entrySet().stream()
                .filter(entry -> entry.getValue().callee().equals(peer))
                .map(Map.Entry::getKey)
                .toList()
                .forEach(this::giveUp);
    }

    private void giveUp(long ticket) {
        close(ticket).ifPresent(call -> call.silent().run());
    }

    private Optional<Call> close(long ticket) {
        Optional<Call> call = Optional.ofNullable(calls.remove(ticket));
        call.ifPresent(open -> open.timeout().cancel());
        return call;
    }
}
