package org.aqualife.app.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.aqualife.app.console.Refusal;
import org.aqualife.app.folder.ClaimFiles.Latest;
import org.aqualife.app.folder.LockFile.Outcome;

/**
 * Finds a starting tank its folder. A computer that has none takes over one that is not in use before it makes a new
 * one: it cannot tell whether it is new, or was renamed, or had the home folder moved to it, and only this order loses
 * no fish in any of those cases.
 */
final class SlotSearch {
    static final Duration HEARTBEAT = Duration.ofSeconds(2);

    /** A claim that stays the same for this many heartbeats was left by a crash. */
    private static final int SILENT_HEARTBEATS = 3;

    private static final int POLLS_PER_HEARTBEAT = 10;

    private enum Use {
        FREE,
        BY_THIS_COMPUTER,
        BY_ANOTHER_COMPUTER,
        NOT_YET_KNOWN
    }

    private record SeenClaim(Latest latest, long nanos) {}

    private final Path first;
    private final ComputerFingerprint computer;
    private final Duration heartbeat;
    private final Map<Path, SeenClaim> firstSeen = new HashMap<>();
    private final Set<Path> inUse = new HashSet<>();

    /** Whether a tank is running on this computer already. */
    private boolean further;

    SlotSearch(Path first, ComputerFingerprint computer, Duration heartbeat) {
        this.first = first;
        this.computer = computer;
        this.heartbeat = heartbeat;
    }

    /** The folders in which this computer's tanks may be running, likeliest first. It touches none. */
    static List<Path> candidates(Path first, ComputerFingerprint computer, boolean furtherToo) {
        List<Slot> slots = Slot.allIn(first);
        boolean known = slots.stream().anyMatch(slot -> slot.belongsTo(computer));
        return slots.stream()
                .filter(slot ->
                        !known || slot.belongsTo(computer) || slot.claim().isEmpty())
                .filter(slot -> furtherToo || slot.number() == 1 || (slot.isClaimed() && !slot.isFurther()))
                .sorted(Slot.preferenceOf(computer))
                .map(Slot::path)
                .toList();
    }

    /** The lease has not been acquired if the disk is full or read-only. */
    FolderLease take(boolean furtherToo) throws Refusal {
        while (true) {
            Slot slot = next().orElseThrow(() ->
                    Refusal.cannotStart(Slot.MAX + " tanks are using " + first + " already; give a --data-dir"));
            // A newer release's folder must not even get a lock file.
            DataFolder.refuseIfNewer(slot.path());
            LockFile lock = new LockFile(slot.path());
            Outcome locking = tryLock(lock);
            Use use = useOf(slot, locking);
            if (use == Use.FREE) {
                FolderLease lease =
                        new FolderLease(slot.path(), lock, slot.latest().number(), claimOn(slot));
                if (!isLost(lease)) {
                    lease.renewEvery(heartbeat);
                    return lease;
                }
            }
            lock.unlock();
            if (!furtherToo && (use == Use.BY_THIS_COMPUTER || (slot.number() == 1 && locking == Outcome.BUSY))) {
                throw Refusal.cannotStart(
                        "another tank is using " + slot.path() + "; close it, or give another --data-dir");
            }
            if (use == Use.NOT_YET_KNOWN) {
                LockSupport.parkNanos(heartbeat.toNanos() / POLLS_PER_HEARTBEAT);
            } else {
                inUse.add(slot.path());
                further |= use == Use.BY_THIS_COMPUTER;
            }
        }
    }

    private Optional<Slot> next() {
        List<Slot> slots = Slot.allIn(first);
        long now = System.nanoTime();
        slots.forEach(slot -> firstSeen.putIfAbsent(slot.path(), new SeenClaim(slot.latest(), now)));
        // A computer whose slot was taken takes no other's, or one newcomer could shift every computer's folder.
        boolean displaced =
                !further && slots.stream().anyMatch(slot -> inUse.contains(slot.path()) && slot.wasTakenFrom(computer));
        return slots.stream()
                .filter(slot -> !inUse.contains(slot.path()))
                .filter(slot -> slot.claim().isEmpty()
                        || slot.belongsTo(computer)
                        || (slot.isFurther() == further && !displaced))
                .min(Slot.preferenceOf(computer));
    }

    private static Outcome tryLock(LockFile lock) {
        try {
            return lock.tryLock();
        } catch (IOException fullOrReadOnly) {
            // FolderLease tries the lock again, and reports the cause.
            return Outcome.UNSUPPORTED;
        }
    }

    private Use useOf(Slot slot, Outcome locking) {
        SeenClaim before = firstSeen.getOrDefault(slot.path(), new SeenClaim(slot.latest(), System.nanoTime()));
        boolean watchedLongEnough = System.nanoTime() - before.nanos() > SILENT_HEARTBEATS * heartbeat.toNanos();
        Claim claim = slot.latest().claim();
        if (claim == null) {
            // Whoever has the lock or has made the file is about to write a claim, unless it is of a release without
            // them.
            if (!watchedLongEnough && (locking == Outcome.BUSY || slot.isClaimed())) {
                return Use.NOT_YET_KNOWN;
            }
            return locking == Outcome.BUSY ? Use.BY_THIS_COMPUTER : Use.FREE;
        }
        boolean own = slot.belongsTo(computer);
        if (locking == Outcome.BUSY) {
            // A computer may be renamed while a tank runs on it.
            return own || claim.computer().sharesAdapterWith(computer) ? Use.BY_THIS_COMPUTER : Use.BY_ANOTHER_COMPUTER;
        }
        if (!claim.running() || (own && locking == Outcome.LOCKED)) {
            return Use.FREE;
        }
        if (!slot.latest().equals(before.latest())) {
            return own ? Use.BY_THIS_COMPUTER : Use.BY_ANOTHER_COMPUTER;
        }
        return watchedLongEnough ? Use.FREE : Use.NOT_YET_KNOWN;
    }

    private Claim claimOn(Slot slot) {
        ComputerFingerprint former = slot.claim()
                .map(last -> slot.belongsTo(computer) ? last.former() : last.computer())
                .orElse(null);
        return new Claim(computer, former, further, true, 0);
    }

    private static boolean isLost(FolderLease lease) {
        try {
            lease.confirm();
            return false;
        } catch (IOException e) {
            return e instanceof FolderLease.LostException;
        }
    }
}
