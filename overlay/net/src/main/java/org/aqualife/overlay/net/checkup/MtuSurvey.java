package org.aqualife.overlay.net.checkup;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.aqualife.overlay.Address;

/** Probes the paths to other hosts for large packets that vanish, side by side and once for each address. */
public final class MtuSurvey {
    /** Each has a thread, and costs the other end a handshake. */
    private static final int MAX_PROBES = 32;

    private final Function<Address, CompletableFuture<Boolean>> probe;
    private final Map<Address, CompletableFuture<Boolean>> probes = new LinkedHashMap<>();

    /** The probe must not block, and its futures must complete in time. */
    public MtuSurvey(Function<Address, CompletableFuture<Boolean>> probe) {
        this.probe = probe;
    }

    public void add(Address address) {
        if (probes.size() < MAX_PROBES) {
            probes.computeIfAbsent(address, probe);
        }
    }

    /** Waits for the probes, and returns the addresses to which only small packets get through. */
    public List<Address> finish() {
        return probes.entrySet().stream()
                .filter(entry -> entry.getValue().join())
                .map(Map.Entry::getKey)
                .toList();
    }
}
