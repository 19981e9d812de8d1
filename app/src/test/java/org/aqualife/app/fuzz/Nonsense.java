package org.aqualife.app.fuzz;

import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.aqualife.aquarium.custody.Custody;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.fish.Look;
import org.aqualife.aquarium.fish.Species;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Entry;
import org.aqualife.overlay.Hash;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.Store;
import org.jspecify.annotations.Nullable;

/** Fills any record with values that its types allow and no sane peer would send, mixed with some that one would. */
public final class Nonsense {
    private static final List<Long> NUMBERS = List.of(
            0L, 0L, 1L, 1L, 2L, 3L, -1L, 255L, 70_000L, Long.MAX_VALUE, Long.MIN_VALUE, (long) Integer.MAX_VALUE, (long)
                    Integer.MIN_VALUE);
    private static final List<Double> FRACTIONS =
            List.of(0d, 0.5, 1d, -1d, 1e30, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    private static final List<String> TEXTS =
            List.of("", " ", "Reef", "::1", "a\nb\0\"%s{}", "🐠".repeat(64), "h".repeat(253));
    private static final int LONG_LIST = 40;

    private final RandomGenerator random;
    private final List<Contact> peers;
    private final List<Fish> fish;

    /** It also uses the names of these real peers and fish. */
    Nonsense(RandomGenerator random, List<Contact> peers, List<Fish> fish) {
        this.random = random;
        this.peers = peers;
        this.fish = fish;
    }

    Nonsense(long seed) {
        this(new SplittableRandom(seed), List.of(), List.of());
    }

    public RandomGenerator random() {
        return random;
    }

    public <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** For a record, an enum, or a sealed interface of records. */
    public <T> T of(Class<T> type) {
        return type.cast(next(type));
    }

    private Object next(AnnotatedType use) {
        if (use.isAnnotationPresent(Nullable.class) && oneIn(3)) {
            return null;
        }
        if (use instanceof AnnotatedParameterizedType list) {
            return Stream.generate(() -> next(list.getAnnotatedActualTypeArguments()[0]))
                    .limit(random.nextInt(oneIn(12) ? LONG_LIST : 4))
                    .toList();
        }
        return next((Class<?>) use.getType());
    }

    private Object next(Class<?> type) {
        Object real = oneIn(3) ? null : real(type);
        if (real != null) {
            return real;
        }
        if (type.isRecord()) {
            return fill(type);
        }
        if (type.isEnum()) {
            return oneOf(List.of(type.getEnumConstants()));
        }
        if (type.isSealed()) {
            return next(oneOf(List.of(type.getPermittedSubclasses())));
        }
        long number = oneIn(3) ? random.nextLong() : oneOf(NUMBERS);
        return switch (type.getSimpleName().toLowerCase(Locale.ROOT)) {
            case "boolean" -> random.nextBoolean();
            case "byte" -> (byte) number;
            case "short" -> (short) number;
            case "int", "integer" -> (int) number;
            case "long" -> number;
            case "float" -> oneOf(FRACTIONS).floatValue();
            case "double" -> oneOf(FRACTIONS);
            case "string" -> oneOf(TEXTS);
            case "bytes" -> bytes(oneOf(List.of(0, 0, 0, 1, 20, 256, Store.MAX_VALUE)));
            case "look" -> oneIn(2) ? Look.random(random) : Look.drawn(of(Species.class), of(Hash.class), random);
            default -> throw new IllegalArgumentException("no values for " + type);
        };
    }

    /** Random values would name nothing that the receiver knows, and get no further than its first check. */
    private Object real(Class<?> type) {
        if (type == Entry.class) {
            return record();
        }
        if (!peers.isEmpty() && (type == Contact.class || type == PeerId.class || type == Key.class)) {
            Contact peer = oneOf(peers);
            return type == Contact.class ? peer : type == Key.class ? peer.key() : peer.id();
        }
        if (!fish.isEmpty() && (type == Fish.class || type == FishId.class || type == Hash.class)) {
            Fish one = oneOf(fish);
            return type == Fish.class ? one : type == Hash.class ? Custody.nameOf(one.id()) : one.id();
        }
        return null;
    }

    private Entry record() {
        try {
            return of(Custody.class).toEntry();
        } catch (IllegalArgumentException tooLarge) {
            return null;
        }
    }

    private Object fill(Class<?> record) {
        RecordComponent[] fields = record.getRecordComponents();
        while (true) {
            try {
                Constructor<?> constructor = record.getDeclaredConstructor(
                        Arrays.stream(fields).map(RecordComponent::getType).toArray(Class<?>[]::new));
                constructor.setAccessible(true);
                return constructor.newInstance(Arrays.stream(fields)
                        .map(field -> next(field.getAnnotatedType()))
                        .toArray());
            } catch (InvocationTargetException refused) {
                if (!(refused.getCause() instanceof IllegalArgumentException)) {
                    throw new AssertionError(record + " failed on its fields", refused);
                }
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("cannot make a " + record, e);
            }
        }
    }

    private Bytes bytes(int size) {
        byte[] content = new byte[size];
        random.nextBytes(content);
        return Bytes.of(content);
    }

    private boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }
}
