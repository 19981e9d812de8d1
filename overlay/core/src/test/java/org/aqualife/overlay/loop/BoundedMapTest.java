package org.aqualife.overlay.loop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class BoundedMapTest {
    @Test
    void aFifoMapDropsTheOldestEntryUnlessItWasPutAsTheNewest() {
        BoundedMap<String, Integer> map = BoundedMap.fifo(2);
        map.put("a", 1);
        map.put("b", 1);
        map.put("a", 2);
        map.put("c", 1);
        assertThat(map.keySet()).containsExactly("b", "c");

        map.putNewest("b", 2);
        map.put("d", 1);
        assertThat(map.keySet()).containsExactly("b", "d");
    }

    @Test
    void anLruMapKeepsWhatWasReadLately() {
        Map<String, Integer> map = BoundedMap.lru(2);
        map.put("a", 1);
        map.put("b", 1);
        assertThat(map.get("a")).isEqualTo(1);

        map.computeIfAbsent("c", String::length);
        assertThat(map.keySet()).containsExactly("a", "c");
    }
}
