package org.aqualife.overlay.net.wire;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.aqualife.overlay.host.Message;
import org.junit.jupiter.api.Test;

class GoldenBytesTest {
    private static final Path GOLDEN = Path.of("src/test/resources/golden-bytes.txt");
    private static final Path ACTUAL = Path.of("target/golden-bytes.txt");

    private final Codec codec = Codec.standard();

    @Test
    void everyMessageOfTheCoreHasATypeId() {
        List<Class<?>> declared = new ArrayList<>();
        for (JavaClass each : new ClassFileImporter()
                .importUrl(Message.class.getProtectionDomain().getCodeSource().getLocation())) {
            if (each.isAssignableTo(Message.class) && !each.isInterface()) {
                declared.add(each.reflect());
            }
        }

        assertThat(declared)
                .as("the messages, each of which needs a line in MessageTypes")
                .containsExactlyInAnyOrderElementsOf(MessageTypes.BY_ID.values());
    }

    @Test
    void everyMessageIsEncodedAsItAlwaysWas() throws IOException {
        List<String> lines = new ArrayList<>();
        Set<String> parts = new TreeSet<>();
        new TreeMap<>(MessageTypes.BY_ID)
                .forEach((id, type) -> lines.add(id + " " + declaration(type, parts) + " "
                        + HexFormat.of().formatHex(codec.encode(Samples.of(type)))));
        lines.addAll(parts);
        Files.write(ACTUAL, lines);

        assertThat(lines)
                .as("the wire format; if lines were only added, copy %s over %s", ACTUAL, GOLDEN)
                .containsExactlyElementsOf(Files.readAllLines(GOLDEN));
    }

    @Test
    void everyMessageDecodesToWhatWasEncoded() throws MalformedException {
        for (Class<? extends Message> type : MessageTypes.BY_ID.values()) {
            Message sample = Samples.of(type);
            assertThat(codec.decode(codec.encode(sample))).contains(sample);
        }
    }

    /** With the names pinned too, swapping two fields of one type cannot go unnoticed. */
    private static String declaration(Class<?> type, Set<String> parts) {
        if (type.isEnum()) {
            return type.getSimpleName() + Arrays.toString(type.getEnumConstants());
        }
        for (RecordComponent field : type.getRecordComponents()) {
            collect(field.getGenericType(), parts);
        }
        return Arrays.stream(type.getRecordComponents())
                .map(RecordComponent::getName)
                .collect(joining(", ", type.getSimpleName() + "(", ")"));
    }

    private static void collect(Type type, Set<String> parts) {
        if (type instanceof ParameterizedType list) {
            collect(list.getActualTypeArguments()[0], parts);
        } else if (type instanceof Class<?> part && (part.isRecord() || part.isEnum())) {
            parts.add("part " + declaration(part, parts));
        }
    }
}
