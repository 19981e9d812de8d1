package org.aqualife.overlay.testkit.sim;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;

/**
 * What the network does to packets. Links behave like TCP: a lost packet is a delay, and a blocked path stalls a link
 * rather than closing it. Harsher than TCP, messages can also vanish, and one direction of a link can work alone.
 */
public final class Weather {
    static final long FIRST_RETRANSMISSION = 200;

    private record Path(Machine from, Machine to) {}

    private final RandomGenerator random;
    private final Set<Path> blocked = new HashSet<>();
    private final Set<Machine> unplugged = new HashSet<>();
    private final Set<Machine> firewalled = new HashSet<>();
    private final Set<Machine> rejecting = new HashSet<>();
    private final Set<String> sheltered = new HashSet<>();
    private final List<Set<Machine>> islands = new ArrayList<>();
    private final List<Predicate<Sent>> holds = new ArrayList<>();
    private final List<Predicate<Sent>> drops = new ArrayList<>();
    private final List<BiPredicate<Machine, Machine>> blockingRules = new ArrayList<>();
    private long localJitter = 2;
    private long wideDelay = 20;
    private long wideJitter = 10;
    private double packetLoss;
    private double messageLoss;
    private boolean broadcastFiltered;

    Weather(RandomGenerator random) {
        this.random = random;
    }

    /** A packet within a subnet takes 1 ms, plus up to this much. */
    public void setLocalJitter(long millis) {
        localJitter = millis;
    }

    /** A packet between subnets takes {@code delay}, plus up to {@code jitter}. */
    public void setWideDelay(long delay, long jitter) {
        wideDelay = delay;
        wideJitter = jitter;
    }

    /** The share of packets that are lost: datagrams for good, a link's until they are sent again. */
    public void setPacketLoss(double share) {
        packetLoss = share;
    }

    /** The share of a link's messages that vanish, without either end being told. */
    public void setMessageLoss(double share) {
        messageLoss = share;
    }

    public void setBroadcastFiltered(boolean filtered) {
        broadcastFiltered = filtered;
    }

    /** Stops packets in one direction. */
    public void block(Machine from, Machine to) {
        blocked.add(new Path(from, to));
    }

    /** Stops packets between two machines. */
    public void cut(Machine one, Machine other) {
        block(one, other);
        block(other, one);
    }

    /** Stops packets from one machine to another wherever a rule says so, for more pairs than could be listed. */
    public void blockWhere(BiPredicate<Machine, Machine> rule) {
        blockingRules.add(rule);
    }

    /** Separates these machines from all others. */
    public void partition(Collection<Machine> island) {
        islands.add(Set.copyOf(island));
    }

    /** The machine can dial, but dials to it meet silence. */
    public void firewall(Machine machine) {
        firewalled.add(machine);
    }

    /** The machine can dial, but dials to it are refused. */
    public void rejectDials(Machine machine) {
        firewall(machine);
        rejecting.add(machine);
    }

    /** Puts a subnet behind NAT: it can dial out, but nobody can dial in. All such subnets use the same addresses. */
    public void shelter(String subnet) {
        sheltered.add(subnet);
    }

    public void unplug(Machine machine) {
        unplugged.add(machine);
    }

    public void plug(Machine machine) {
        unplugged.remove(machine);
    }

    /** Keeps matching messages, and those behind them on their link, waiting until the result is run. */
    public Runnable hold(Predicate<Sent> which) {
        holds.add(which);
        return () -> holds.remove(which);
    }

    /** Makes matching messages vanish until the result is run. */
    public Runnable drop(Predicate<Sent> which) {
        drops.add(which);
        return () -> drops.remove(which);
    }

    /** Opens every path again. */
    public void reconnect() {
        blocked.clear();
        blockingRules.clear();
        unplugged.clear();
        islands.clear();
        firewalled.clear();
        rejecting.clear();
        sheltered.clear();
    }

    /** Ends every fault. */
    public void clear() {
        reconnect();
        holds.clear();
        drops.clear();
        packetLoss = 0;
        messageLoss = 0;
        broadcastFiltered = false;
    }

    boolean isOpen(Machine from, Machine to) {
        if (!to.isPowered() || (!blocked.isEmpty() && blocked.contains(new Path(from, to)))) {
            return false;
        }
        if (!unplugged.isEmpty() && (unplugged.contains(from) || unplugged.contains(to))) {
            return false;
        }
        for (BiPredicate<Machine, Machine> rule : blockingRules) {
            if (rule.test(from, to)) {
                return false;
            }
        }
        for (Set<Machine> island : islands) {
            if (island.contains(from) != island.contains(to)) {
                return false;
            }
        }
        return true;
    }

    boolean carriesDial(Machine from, Machine to) {
        boolean shutOut = sheltered.contains(to.subnet()) && !from.sharesDomainWith(to);
        return !shutOut && !firewalled.contains(to) && isOpen(from, to) && isOpen(to, from);
    }

    boolean rejectsDial(Machine from, Machine to) {
        return rejecting.contains(to) && isOpen(from, to) && isOpen(to, from);
    }

    /** Whether a dial ends at another host in the caller's own subnet, which has the same private address. */
    boolean isMistakenAtHome(Machine from, Machine to) {
        return sheltered.contains(from.subnet()) && sheltered.contains(to.subnet()) && !from.sharesDomainWith(to);
    }

    boolean isHeld(Sent sent) {
        return !holds.isEmpty() && holds.stream().anyMatch(hold -> hold.test(sent));
    }

    boolean vanishes(Sent sent) {
        return happens(messageLoss) || (!drops.isEmpty() && drops.stream().anyMatch(drop -> drop.test(sent)));
    }

    boolean carriesBroadcast(Machine from, Machine to) {
        return !broadcastFiltered && carriesDatagram(from, to);
    }

    boolean carriesDatagram(Machine from, Machine to) {
        return isOpen(from, to) && !happens(packetLoss);
    }

    long delay(Machine from, Machine to) {
        return from.sharesDomainWith(to)
                ? 1 + random.nextLong(localJitter + 1)
                : wideDelay + random.nextLong(wideJitter + 1);
    }

    /** The delay, with the time-outs of as many retransmissions as the packet needs. */
    long reliableDelay(Machine from, Machine to) {
        long total = delay(from, to);
        for (long timeout = FIRST_RETRANSMISSION; timeout < 60_000 && happens(packetLoss); timeout *= 2) {
            total += timeout;
        }
        return total;
    }

    private boolean happens(double chance) {
        return chance > 0 && random.nextDouble() < chance;
    }
}
