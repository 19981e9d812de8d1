package org.aqualife.overlay.net.wire;

import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.aqualife.overlay.Bytes;

/** Fills any record with values that differ from field to field, so that nobody writes samples by hand. */
final class Samples {
    private int count;

    private Samples() {}

    static <T> T of(Class<T> record) {
        return record.cast(new Samples().next(record));
    }

    private Object next(Type type) {
        if (type instanceof ParameterizedType list) {
            return List.of(next(list.getActualTypeArguments()[0]));
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isRecord()) {
            return fill(plain);
        }
        count++;
        if (plain.isEnum()) {
            return plain.getEnumConstants()[0];
        }
        Map<Scalar, Object> values = Map.of(
                Scalar.BOOLEAN,
                count % 2 == 1,
                Scalar.BYTE,
                (byte) count,
                Scalar.SHORT,
                (short) count,
                Scalar.CHAR,
                (char) count,
                Scalar.INT,
                count,
                Scalar.LONG,
                count * 100L,
                Scalar.FLOAT,
                count / 128f,
                Scalar.DOUBLE,
                count / 128d,
                Scalar.TEXT,
                "é" + count,
                Scalar.BYTES,
                Bytes.ofText("b" + count));
        return values.get(Scalar.of(plain));
    }

    private Object fill(Class<?> record) {
        RecordComponent[] fields = record.getRecordComponents();
        try {
            Constructor<?> constructor = record.getDeclaredConstructor(
                    Arrays.stream(fields).map(RecordComponent::getType).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return constructor.newInstance(Arrays.stream(fields)
                    .map(field -> next(field.getGenericType()))
                    .toArray());
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException("cannot make a sample of " + record, e);
        }
    }
}
