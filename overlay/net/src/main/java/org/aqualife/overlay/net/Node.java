package org.aqualife.overlay.net;

import java.security.SecureRandom;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;
import org.aqualife.overlay.Application;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.net.link.LinkView;
import org.aqualife.overlay.net.wire.Codec;
import org.aqualife.overlay.peer.Peer;
import org.aqualife.overlay.peer.PeerSettings;
import org.aqualife.overlay.peer.PeerView;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/**
 * One peer on the real network, with the thread that runs it. That thread keeps the JVM alive until {@link #close}.
 * Every method may be called from any thread.
 */
public final class Node implements AutoCloseable {
    /** The application has a second to hand over; the goodbyes have what is left of this. */
    private static final long LEAVE_MILLIS = 1_200;

    /** How long the neighbours have to confirm that they have read the goodbyes. */
    private static final long FLUSH_MILLIS = 300;

    /** After this, {@link #close} stops waiting for an application that is blocking the loop. */
    private static final long CLOSE_MILLIS = 1_350;

    private static final long NEVER = Long.MAX_VALUE;

    private final NodeSettings settings;
    private final PeerId id;
    private final EventLoop loop = new EventLoop();
    private final Transport transport;
    private final Set<Consumer<Throwable>> unanswered = ConcurrentHashMap.newKeySet();
    private @Nullable Thread thread;
    private volatile long closeRequestedAt = NEVER;

    // Only the event loop uses these.
    private @Nullable Peer peer;
    private boolean leaving;
    private long flushedBy = NEVER;

    private Node(NodeSettings settings) throws ListenException {
        this.settings = settings;
        id = new PeerId(settings.identity(), new SecureRandom().nextLong());
        transport = new Transport(settings, id, Codec.standard(), loop);
    }

    /** Takes its ports, and does nothing else until {@link #start(Application)}. */
    public static Node open(NodeSettings settings) throws ListenException {
        return new Node(settings);
    }

    /** Opens a node and starts it. It returns without waiting for the network. */
    public static Node start(NodeSettings settings, Application application) throws ListenException {
        Node node = open(settings);
        node.start(application);
        return node;
    }

    /**
     * Starts the event loop, which starts the application and looks for other peers. Does nothing if the node has been
     * closed, as it may be by a shutdown hook.
     *
     * @throws IllegalStateException if the node has been started before
     */
    public synchronized void start(Application application) {
        if (thread != null) {
            throw new IllegalStateException("the node has been started already");
        }
        if (closeRequestedAt == NEVER) {
            thread = new Thread(() -> run(application), "aqualife-loop");
            thread.setDaemon(false);
            thread.start();
        }
    }

    /** The TCP port that it listens on. */
    public int port() {
        return transport.port();
    }

    /**
     * Runs a task on the event loop, where it may use the {@link org.aqualife.overlay.Overlay}. Tasks run in order, and
     * after {@link Application#start}. They are dropped once the node has stopped.
     *
     * @throws RejectedExecutionException if 10,000 tasks are waiting
     */
    public void execute(Runnable task) {
        loop.post(() -> Objects.requireNonNull(peer).execute(loop.now(), task));
    }

    /** Cuts the peer off without a word, as a pulled cable would, or brings it back: for watching the ring recover. */
    public void setOffline(boolean offline) {
        loop.post(() -> Objects.requireNonNull(peer).setOffline(loop.now(), offline));
    }

    /** What the peer knows of the ring. It fails with an {@link IllegalStateException} if the node stops first. */
    public CompletableFuture<PeerView> view() {
        return ask(answer -> answer.complete(Objects.requireNonNull(peer).view()));
    }

    /** The open links, with round-trip times measured now. It takes up to half a second, and fails as {@link #view}. */
    public CompletableFuture<List<LinkView>> links() {
        return ask(answer -> transport.links().measure(answer::complete));
    }

    /** Up to 16 hosts at which, in the last half minute, peers were found that have this world's name but not its key. */
    public List<String> otherPassphrases() {
        return transport.otherPassphrases();
    }

    NodeSettings settings() {
        return settings;
    }

    private <T> CompletableFuture<T> ask(Consumer<CompletableFuture<T>> question) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        Consumer<Throwable> fail = answer::completeExceptionally;
        unanswered.add(fail);
        var unused = answer.whenComplete((value, failure) -> unanswered.remove(fail));
        try {
            loop.post(() -> question.accept(answer));
        } catch (RejectedExecutionException overloaded) {
            answer.completeExceptionally(overloaded);
        }
        if (loop.isStopped()) {
            failQuestions();
        }
        return answer;
    }

    private void failQuestions() {
        unanswered.forEach(fail -> fail.accept(new IllegalStateException("the node is closed")));
    }

    private void run(Application application) {
        try {
            PeerSettings given = new PeerSettings(
                    id,
                    settings.name(),
                    settings.seat(),
                    transport.addresses(),
                    settings.contacts(),
                    settings.servers(),
                    settings.remembered());
            Logger.info("{} ({}) is in the world {} at {}", given.name(), id, settings.world(), given.addresses());
            Peer started = new Peer(given, transport, application, new SplittableRandom(new SecureRandom().nextLong()));
            peer = started;
            transport.start(started);
            loop.attempt(() -> started.start(loop.now()));
            loop.run(now -> turn(now, started), started::idled);
        } finally {
            loop.stop();
            transport.close();
            failQuestions();
        }
    }

    private long turn(long now, Peer running) {
        long stopAt = closeRequestedAt == NEVER ? NEVER : Math.min(closeRequestedAt + LEAVE_MILLIS, flushedBy);
        if (now >= stopAt || transport.links().isFinished()) {
            loop.stop();
            return now;
        }
        if (stopAt != NEVER && !leaving) {
            leaving = true;
            loop.attempt(() -> running.leave(now));
        }
        loop.attempt(() -> running.advance(now));
        if (leaving && flushedBy == NEVER && running.hasLeft()) {
            flushedBy = now + FLUSH_MILLIS;
            transport.links().finish();
            return now;
        }
        long linksDue = transport.links().advance(now, running.slowdown());
        return Math.min(Math.min(linksDue, stopAt), flushedBy == NEVER ? running.nextDeadline() : NEVER);
    }

    /**
     * Leaves politely: calls {@link Application#leaving}, says goodbye and frees the port. Returns within 1.5 seconds
     * whatever happens, and at once if called on the event loop. Safe to repeat, and to call from a shutdown hook.
     */
    @Override
    public void close() {
        Thread running;
        synchronized (this) {
            running = thread;
            if (closeRequestedAt == NEVER) {
                closeRequestedAt = loop.now();
                loop.wake();
            }
        }
        if (Thread.currentThread().equals(running)) {
            return;
        }
        try {
            if (running != null) {
                running.join(Math.max(1, closeRequestedAt + CLOSE_MILLIS - loop.now()));
            }
        } catch (InterruptedException e) {
            // The loop carries on leaving by itself.
            Thread.currentThread().interrupt();
            return;
        }
        loop.stop();
        transport.stopListening();
        failQuestions();
        if (running != null) {
            running.interrupt();
        }
    }
}
