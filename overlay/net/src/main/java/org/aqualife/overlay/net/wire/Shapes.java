package org.aqualife.overlay.net.wire;

import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Derives a record's layout from its declaration. Kryo's own record serialiser orders fields by name, lets any field be
 * null and lets the sender choose each list's class. Here the declared types decide everything, and since no record may
 * contain itself, they also bound the depth.
 */
final class Shapes {
    private static final Map<Class<?>, Shape> known = new HashMap<>();
    private static final Set<Class<?>> unfinished = new HashSet<>();

    private Shapes() {}

    /** @throws IllegalArgumentException if the type cannot travel */
    static synchronized Shape of(Class<?> type) {
        Shape shape = known.get(type);
        if (shape == null) {
            if (!unfinished.add(type)) {
                throw new IllegalArgumentException(type.getName() + " contains itself");
            }
            try {
                shape = derive(type);
            } finally {
                unfinished.remove(type);
            }
            known.put(type, shape);
        }
        return shape;
    }

    private static Shape derive(Class<?> type) {
        Scalar scalar = Scalar.of(type);
        if (scalar != null) {
            return scalar;
        }
        if (type.isEnum()) {
            return new Choice(List.of(type.getEnumConstants()));
        }
        if (!type.isRecord()) {
            throw new IllegalArgumentException(type.getName() + " has no wire format");
        }
        RecordComponent[] components = type.getRecordComponents();
        Class<?>[] types = new Class<?>[components.length];
        List<Field> fields = new ArrayList<>();
        List<Shape> shapes = new ArrayList<>();
        try {
            for (int i = 0; i < components.length; i++) {
                types[i] = components[i].getType();
                Field field = type.getDeclaredField(components[i].getName());
                field.setAccessible(true);
                fields.add(field);
                shapes.add(ofUse(components[i].getAnnotatedType()));
            }
            Constructor<?> constructor = type.getDeclaredConstructor(types);
            constructor.setAccessible(true);
            return new Fields(constructor, fields, shapes);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(type.getName() + " cannot be taken apart", e);
        }
    }

    private static Shape ofUse(AnnotatedType use) {
        Shape shape;
        if (use.getType() instanceof Class<?> type) {
            shape = of(type);
        } else if (use instanceof AnnotatedParameterizedType list
                && ((ParameterizedType) list.getType()).getRawType().equals(List.class)) {
            shape = new Repeated(ofUse(list.getAnnotatedActualTypeArguments()[0]));
        } else {
            throw new IllegalArgumentException(use.getType().getTypeName() + " has no wire format");
        }
        return use.isAnnotationPresent(Nullable.class) ? new Maybe(shape) : shape;
    }

    private record Maybe(Shape present) implements Shape {
        @Override
        public void write(Output out, @Nullable Object value) {
            out.writeBoolean(value != null);
            if (value != null) {
                present.write(out, value);
            }
        }

        @Override
        public @Nullable Object read(Input in) {
            return in.readBoolean() ? present.read(in) : null;
        }
    }

    private record Choice(List<?> constants) implements Shape {
        @Override
        public void write(Output out, @Nullable Object value) {
            out.writeVarInt(constants.indexOf(Objects.requireNonNull(value)), true);
        }

        @Override
        public Object read(Input in) {
            return constants.get(in.readVarInt(true));
        }
    }

    private record Repeated(Shape element) implements Shape {
        @Override
        public void write(Output out, @Nullable Object value) {
            List<?> list = (List<?>) Objects.requireNonNull(value);
            out.writeVarInt(list.size(), true);
            for (Object each : list) {
                element.write(out, each);
            }
        }

        @Override
        public Object read(Input in) {
            List<@Nullable Object> list = new ArrayList<>();
            for (int left = Scalar.readCount(in); left > 0; left--) {
                list.add(element.read(in));
            }
            return List.copyOf(list);
        }
    }

    private record Fields(Constructor<?> constructor, List<Field> fields, List<Shape> shapes) implements Shape {
        @Override
        public void write(Output out, @Nullable Object value) {
            try {
                for (int i = 0; i < fields.size(); i++) {
                    shapes.get(i).write(out, fields.get(i).get(value));
                }
            } catch (IllegalAccessException e) {
                throw new KryoException(e);
            }
        }

        @Override
        public Object read(Input in) {
            @Nullable Object[] values = new Object[shapes.size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = shapes.get(i).read(in);
            }
            try {
                // The record's own checks apply to what comes off the wire too.
                return constructor.newInstance(values);
            } catch (ReflectiveOperationException e) {
                throw new KryoException("a record refused its fields: " + e.getCause(), e);
            }
        }
    }
}
