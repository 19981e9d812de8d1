package org.aqualife.aquarium.wall;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Works out seats for places in a chain. A tank moves by taking a seat between two others, so no other has to. */
final class SeatPlanner {
    private SeatPlanner() {}

    /**
     * A seat that grows with the position, so tanks sort without knowing each other. Seats crowd together only
     * slowly, so the tanks of a room still get fair shares of the store.
     */
    static long seatFor(int position) {
        return (long) (position / (position + 8.0) * 0x1p62) << 2;
    }

    /** The tanks that must take new seats for one to be at a position: that one alone, unless there is no room. */
    static Map<Member, Long> move(List<Member> chain, Member tank, int position) {
        List<Member> order = new ArrayList<>(chain);
        order.remove(tank);
        int index = Math.max(0, Math.min(order.size(), position - 1));
        order.add(index, tank);
        if (order.equals(chain)) {
            return Map.of();
        }
        long low = index == 0 ? 0 : order.get(index - 1).key().seat();
        long high = index == order.size() - 1 ? -1 : order.get(index + 1).key().seat();
        long half = (high - low) >>> 1;
        if (half > 1) {
            return Map.of(tank, low + half);
        }
        Map<Member, Long> spread = new LinkedHashMap<>();
        order.forEach(member -> spread.put(member, Long.divideUnsigned(-1, order.size() + 1L) * (spread.size() + 1)));
        return spread;
    }

    /** The position nearest to the tank's pinned one that keeps it in order with the other pinned tanks. */
    static int positionForPinned(List<Member> chain, Member tank) {
        List<Member> others =
                chain.stream().filter(member -> !member.equals(tank)).toList();
        int first = 1;
        int last = others.size() + 1;
        for (int index = 0; index < others.size(); index++) {
            int pin = others.get(index).pinnedAt();
            if (pin != 0 && pin < tank.pinnedAt()) {
                first = index + 2;
            } else if (pin > tank.pinnedAt()) {
                last = Math.min(last, index + 1);
            }
        }
        return Math.max(first, Math.min(last, tank.pinnedAt()));
    }
}
