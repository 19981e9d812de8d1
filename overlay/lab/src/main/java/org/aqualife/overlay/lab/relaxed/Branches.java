package org.aqualife.overlay.lab.relaxed;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * The shape of a relaxed ring. The core is the cycle of successors; a branch is all that hangs on one peer of it.
 *
 * @param hanging the peers in branches
 * @param astray the peers whose successors do not lead to the core, which is the cycle that the first peer leads to
 */
record Branches(int count, int hanging, int largest, int core, int astray) {
    static <T> Branches of(Map<T, T> successors) {
        T entry = successors.keySet().iterator().next();
        for (int step = 0; step < successors.size(); step++) {
            entry = successors.getOrDefault(entry, entry);
        }
        Set<T> core = new HashSet<>();
        while (core.add(entry)) {
            entry = successors.getOrDefault(entry, entry);
        }
        Map<T, Integer> sizes = new HashMap<>();
        int astray = 0;
        for (T peer : successors.keySet()) {
            T root = peer;
            for (int steps = 0; steps < successors.size() && !core.contains(root); steps++) {
                root = successors.getOrDefault(root, root);
            }
            if (!core.contains(root)) {
                astray++;
            } else if (!root.equals(peer)) {
                sizes.merge(root, 1, Integer::sum);
            }
        }
        int hanging = sizes.values().stream().mapToInt(Integer::intValue).sum();
        int largest = sizes.values().stream().max(Integer::compare).orElse(0);
        return new Branches(sizes.size(), hanging, largest, core.size(), astray);
    }

    /** The paper's {@code avg}. */
    double meanSize() {
        return count == 0 ? 0 : (double) hanging / count;
    }

    /** The paper's {@code totalavg}: a peer of the core without a branch has one of size 0. */
    double meanOverCore() {
        return (double) hanging / core;
    }
}
