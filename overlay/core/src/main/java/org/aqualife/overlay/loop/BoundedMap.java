package org.aqualife.overlay.loop;

import java.util.LinkedHashMap;
import java.util.Map;

/** A map that drops its first entry when it has one too many, so that no flood of messages can fill the heap. */
public final class BoundedMap<K, V> extends LinkedHashMap<K, V> {
    private final int capacity;

    private BoundedMap(int capacity, boolean accessOrder) {
        super(16, 0.75f, accessOrder);
        this.capacity = capacity;
    }

    /** The entry that was added longest ago comes first. */
    public static <K, V> BoundedMap<K, V> fifo(int capacity) {
        return new BoundedMap<>(capacity, false);
    }

    /** The entry that was read or written longest ago comes first. */
    public static <K, V> BoundedMap<K, V> lru(int capacity) {
        return new BoundedMap<>(capacity, true);
    }

    /** Unlike {@link #put}, this also moves a known key to the end of a {@link #fifo} map. */
    public void putNewest(K key, V value) {
        remove(key);
        put(key, value);
    }

    @Override
    protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
        return size() > capacity;
    }
}
