package org.aqualife.app.fuzz;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.aqualife.overlay.peer.Peer;

/** Finds the collections that a peer can reach, without going into the simulator. */
final class Inventory {
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<Object> todo = new ArrayDeque<>();
    private final Map<String, Integer> sizes = new TreeMap<>();

    private Inventory() {}

    /** For each {@code Class.field} that holds a collection or a map, the size of the largest. */
    static Map<String, Integer> of(Peer peer) {
        Inventory inventory = new Inventory();
        inventory.meet(peer);
        while (!inventory.todo.isEmpty()) {
            inventory.open(inventory.todo.remove());
        }
        return inventory.sizes;
    }

    private void meet(Object thing) {
        if (thing != null && seen.add(thing)) {
            todo.add(thing);
        }
    }

    private void open(Object thing) {
        String name = thing.getClass().getName();
        if (thing instanceof Map<?, ?> map) {
            map.keySet().forEach(this::meet);
            map.values().forEach(this::meet);
        } else if (thing instanceof Collection<?> collection) {
            collection.forEach(this::meet);
        } else if (thing instanceof Optional<?> optional) {
            optional.ifPresent(this::meet);
        } else if (name.startsWith("org.aqualife.") && !name.contains(".sim.") && !name.contains(".fuzz.")) {
            for (Field field : thing.getClass().getDeclaredFields()) {
                if (!field.getType().isPrimitive() && !Modifier.isStatic(field.getModifiers())) {
                    count(thing, field);
                }
            }
        }
    }

    private void count(Object owner, Field field) {
        try {
            field.setAccessible(true);
            Object value = field.get(owner);
            int size =
                    value instanceof Map<?, ?> map ? map.size() : value instanceof Collection<?> all ? all.size() : 0;
            sizes.merge(owner.getClass().getSimpleName() + "." + field.getName(), size, Math::max);
            meet(value);
        } catch (IllegalAccessException e) {
            throw new AssertionError(e);
        }
    }
}
