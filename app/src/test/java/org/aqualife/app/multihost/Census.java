package org.aqualife.app.multihost;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;

/** Every fish that was ever born, held against those that the running tanks are in charge of. */
record Census(Set<String> born, Set<String> missing, Set<String> doubled) {
    static Census of(Collection<TankRun> everyRun, Collection<TankRun> running) {
        Set<String> born = new TreeSet<>();
        everyRun.forEach(run -> born.addAll(run.events().fishThat("born")));
        Set<String> seen = new HashSet<>();
        Set<String> doubled = new TreeSet<>();
        for (TankRun run : running) {
            for (String fish : run.events().fish()) {
                if (!seen.add(fish)) {
                    doubled.add(fish);
                }
            }
        }
        Set<String> missing = new TreeSet<>(born);
        missing.removeAll(seen);
        return new Census(born, missing, doubled);
    }

    boolean isExact() {
        return !born.isEmpty() && missing.isEmpty() && doubled.isEmpty();
    }

    @Override
    public String toString() {
        return born.size() + " fish born, missing " + missing + ", doubled " + doubled;
    }
}
