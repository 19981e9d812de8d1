package org.aqualife.app;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.aqualife.app.doctor.FindingKind;
import org.aqualife.app.folder.ContactsFile;
import org.aqualife.app.folder.Trouble;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.discovery.ServerState;
import org.aqualife.overlay.net.Node;
import org.aqualife.overlay.peer.PeerView;
import org.tinylog.Logger;

/** Polls the ring each second to save its contacts. Warns once of another passphrase, a failing server or log. */
final class RingMonitor implements AutoCloseable {
    private static final long PERIOD_MILLIS = 1_000;

    /** How long a busy event loop may delay the exit. */
    private static final long LAST_POLL_MILLIS = 100;

    private final Node node;
    private final ContactsFile contacts;
    private final Supplier<List<Trouble>> troubles;
    private final Consumer<String> warnings;
    private final Set<Address> toldOf = new HashSet<>();
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "ring-monitor");
        thread.setDaemon(true);
        return thread;
    });

    private boolean toldOfPassphrase;
    private boolean toldOfLog;

    RingMonitor(Node node, ContactsFile contacts, Supplier<List<Trouble>> troubles, Consumer<String> warnings) {
        this.troubles = troubles;
        this.node = node;
        this.contacts = contacts;
        this.warnings = warnings;
    }

    void start() {
        var unused = clock.scheduleWithFixedDelay(
                () -> poll(PERIOD_MILLIS, this::note), PERIOD_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
    }

    private void note(PeerView view) {
        contacts.save(view.remembered());
        // DataFolder notices a hung disk only when it is asked for its troubles.
        for (Trouble trouble : troubles.get()) {
            if (trouble.kind() == Trouble.Kind.NOT_LOGGING && !toldOfLog) {
                toldOfLog = true;
                warnings.accept(trouble.message());
            }
        }
        List<String> hosts = node.otherPassphrases();
        if (!hosts.isEmpty() && !toldOfPassphrase) {
            toldOfPassphrase = true;
            warnings.accept(FindingKind.PASSPHRASE_DIFFERS.summary() + " (" + String.join(", ", hosts) + ")");
        }
        for (ServerState server : view.servers()) {
            if (server.configured() && server.problem() != null && toldOf.add(server.server())) {
                warnings.accept("bootstrap server " + server.server() + ": " + server.problem()
                        + "; the tank runs on and keeps trying");
            }
        }
    }

    private void poll(long millis, Consumer<PeerView> then) {
        try {
            then.accept(node.view().orTimeout(millis, TimeUnit.MILLISECONDS).join());
        } catch (CompletionException busyOrClosed) {
            Logger.debug("No view of the ring: {}", busyOrClosed.toString());
        }
    }

    /** Call it before the node closes. */
    @Override
    public void close() {
        clock.shutdown();
        poll(LAST_POLL_MILLIS, view -> contacts.save(view.remembered()));
    }
}
