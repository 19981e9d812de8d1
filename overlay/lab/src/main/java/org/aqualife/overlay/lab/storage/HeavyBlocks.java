package org.aqualife.overlay.lab.storage;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Hash;
import org.aqualife.overlay.store.StoreMessage.Fetch;
import org.aqualife.overlay.store.StoreMessage.Piece;
import org.aqualife.overlay.store.StoreTiming;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Sent;
import org.aqualife.overlay.testkit.sim.Simulation;

/** Makes a block of a few bytes travel as one of the paper's size would, in the store's many small pieces. */
final class HeavyBlocks {
    /** With those pieces, the store gives a silent supplier three time-outs. */
    private static final long GIVE_UP = 3 * StoreTiming.STANDARD.piece();

    private final Simulation simulation;
    private final Bandwidth bandwidth;
    private final Map<Contact, Machine> machines = new HashMap<>();
    private final Map<Machine, Contact> contacts = new HashMap<>();

    HeavyBlocks(Simulation simulation, Bandwidth bandwidth) {
        this.simulation = simulation;
        this.bandwidth = bandwidth;
        simulation.tap(this::watch);
    }

    void add(Machine machine) {
        machines.put(machine.contact(), machine);
        contacts.put(machine, machine.contact());
    }

    /** Hands the piece over when its weight has passed both peers' lines. */
    void download(Machine to, Contact from, Piece piece) {
        Machine supplier = Objects.requireNonNull(machines.get(from));
        if (supplier.isRunning()) {
            bandwidth.carry(supplier, to, Setting.BLOCK_BITS, whole -> {
                if (whole) {
                    StoragePeer.tell(to, peer -> peer.handle(from, piece));
                } else {
                    giveUpUnlessRunning(to, supplier, piece.name());
                }
            });
        }
    }

    private void watch(Sent sent) {
        if (sent.message() instanceof Fetch fetch) {
            giveUpUnlessRunning(sent.from(), Objects.requireNonNull(sent.to()), fetch.name());
        }
    }

    /** An empty piece does what the last time-out would: the next supplier is tried. */
    private void giveUpUnlessRunning(Machine asker, Machine supplier, Hash name) {
        simulation.after(GIVE_UP, () -> {
            if (!supplier.isRunning()) {
                Contact from = Objects.requireNonNull(contacts.get(supplier));
                StoragePeer.tell(asker, peer -> peer.handle(from, new Piece(name, 0, Bytes.EMPTY)));
            }
        });
    }
}
