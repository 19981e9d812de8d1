package org.aqualife.overlay.store;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Hash;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.loop.Alarm;
import org.aqualife.overlay.loop.BoundedMap;
import org.aqualife.overlay.loop.LateAnswers;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.loop.RetrySchedule;
import org.aqualife.overlay.loop.Timing;
import org.aqualife.overlay.store.StoreMessage.Answer;
import org.aqualife.overlay.store.StoreMessage.Declined;

/** Takes a request to the root of a name, wherever that is by now, and repeats it until it is answered. */
final class StoreRequests {
    private static final int MAX_PENDING = 4_096;
    private static final int MAX_LATE_ROOTS = 256;
    private static final int MAX_HINT_BYTES = 2 * HeapSize.MIB;

    private final class Request {
        private final long number = ++made;
        private final Hash name;
        private final StoreMessage opening;
        private final StoreMessage message;
        private final long madeAt = loop.now();
        private final long deadline;
        private final Consumer<Optional<Answer>> done;
        private final Alarm retry = new Alarm(loop, this::attempt);
        private int tries;
        private boolean lookingUp;
        private boolean declined;

        Request(
                Hash name,
                LongFunction<StoreMessage> opening,
                LongFunction<StoreMessage> message,
                long limit,
                Consumer<Optional<Answer>> done) {
            this.name = name;
            this.opening = opening.apply(number);
            this.message = message.apply(number);
            this.deadline = loop.now() + limit;
            this.done = done;
        }

        /** The first try goes to the root that is known; a later one also looks the root up. */
        void attempt() {
            if (loop.now() >= deadline) {
                finish(Optional.empty());
                return;
            }
            Optional<Contact> guess = roots.inSight(name).or(() -> lastRoot(name));
            guess.ifPresent(root -> sender.send(root, tries == 0 ? opening : message));
            Optional<LateAnswers> slowRoot =
                    guess.map(root -> lateAnswers.get(root.id())).filter(it -> it.lasts(loop.now()));
            // The lookup would end in the queue of the same slow root, and be repeated there.
            if (guess.isEmpty() || (tries > 0 && (declined || slowRoot.isEmpty()))) {
                lookUp();
            }
            RetrySchedule usual = Timing.STORE_RETRIES;
            RetrySchedule schedule =
                    slowRoot.map(it -> it.adjust(usual, loop.now())).orElse(usual);
            retry.set(Math.min(schedule.waitAfter(tries++), deadline - loop.now()));
        }

        void lookUp() {
            if (!lookingUp) {
                lookingUp = true;
                roots.lookUp(name, found -> {
                    lookingUp = false;
                    found.filter(root -> pending.containsKey(number)).ifPresent(root -> {
                        expectRoot(name, root);
                        sender.send(root, message);
                    });
                });
            }
        }

        void finish(Optional<Answer> answer) {
            retry.cancel();
            pending.remove(number);
            done.accept(answer);
        }
    }

    private final Loop loop;
    private final StoreSender sender;
    private final RootLocator roots;
    private final Map<Long, Request> pending = new HashMap<>();

    /** The one used longest ago comes first. */
    private final Map<Hash, Contact> hints = new LinkedHashMap<>(16, 0.75f, true);

    /** For the roots that have answered late. */
    private final Map<PeerId, LateAnswers> lateAnswers = BoundedMap.lru(MAX_LATE_ROOTS);

    private int hintBytes;
    private long made;

    StoreRequests(Loop loop, StoreSender sender, RootLocator roots) {
        this.loop = loop;
        this.sender = sender;
        this.roots = roots;
    }

    void ask(Hash name, LongFunction<StoreMessage> message, long limit, Consumer<Optional<Answer>> done) {
        ask(name, message, message, limit, done);
    }

    /** @param opening what the first try sends in place of the message, if it has a guess at the root */
    void ask(
            Hash name,
            LongFunction<StoreMessage> opening,
            LongFunction<StoreMessage> message,
            long limit,
            Consumer<Optional<Answer>> done) {
        if (pending.size() >= MAX_PENDING) {
            loop.after(Timing.STORE_RETRY, () -> done.accept(Optional.empty()));
            return;
        }
        Request request = new Request(name, opening, message, limit, done);
        pending.put(request.number, request);
        request.attempt();
    }

    void rollCall() {
        lateAnswers.values().forEach(LateAnswers::end);
    }

    Optional<Contact> lastRoot(Hash name) {
        return Optional.ofNullable(hints.get(name));
    }

    void expectRoot(Hash name, Contact root) {
        forgetRoot(name);
        hints.put(name, root);
        hintBytes += HeapSize.of(root);
        while (hintBytes > MAX_HINT_BYTES) {
            forgetRoot(hints.keySet().iterator().next());
        }
    }

    private boolean forgetRoot(Hash name) {
        Contact root = hints.remove(name);
        hintBytes -= root == null ? 0 : HeapSize.of(root);
        return root != null;
    }

    void receive(Contact from, Answer answer) {
        Request request = pending.get(answer.request());
        if (request != null) {
            noteAnswer(from, request);
            expectRoot(request.name, from);
            request.finish(Optional.of(answer));
        } else {
            lateAnswers.computeIfAbsent(from.id(), unused -> new LateAnswers()).answeredLate(loop.now());
        }
    }

    void receive(Contact from, Declined declined) {
        Request request = pending.get(declined.request());
        if (request == null) {
            return;
        }
        if (noteAnswer(from, request)) {
            request.retry.ringWithin(Timing.STORE_RETRY);
        }
        request.declined = true;
        if (declined.full()) {
            // Callers try again at once, so the refusal takes a while.
            request.retry.cancel();
            pending.remove(request.number);
            loop.after(Timing.FIRST_RETRY, () -> request.done.accept(Optional.empty()));
        } else if (forgetRoot(request.name) && request.tries == 1) {
            request.tries++;
            request.lookUp();
        }
    }

    /**
     * A prompt answer shows that a root that was late has caught up, and then this returns true. A slow one shows that
     * it is still behind, which would otherwise be learnt anew from the next round of needless repeats.
     */
    private boolean noteAnswer(Contact from, Request request) {
        if (loop.now() - request.madeAt < Timing.STORE_RETRY) {
            return lateAnswers.remove(from.id()) != null;
        }
        Optional.ofNullable(lateAnswers.get(from.id())).ifPresent(known -> known.answeredSlowly(loop.now()));
        return false;
    }
}
