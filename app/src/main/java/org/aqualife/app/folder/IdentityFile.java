package org.aqualife.app.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;

/** An {@link Identity} on disk. Its format number stands for the whole folder, and every release writes it first. */
final class IdentityFile {
    private static final int FORMAT = 1;
    private static final int MAX_BYTES = 4096;

    sealed interface Content {}

    record Sound(Identity identity) implements Content {}

    record Newer(int format) implements Content {}

    record Missing() implements Content {}

    record Damaged() implements Content {}

    private final Path file;

    IdentityFile(Path folder) {
        file = folder.resolve("identity.json");
    }

    Path path() {
        return file;
    }

    Content read() throws IOException {
        if (AtomicFiles.isAbsent(file)) {
            return new Missing();
        }
        try (InputStream in = Files.newInputStream(file)) {
            return parse(new String(in.readNBytes(MAX_BYTES), UTF_8));
        }
    }

    private static Content parse(String text) {
        try (JsonReader json = new JsonReader(new StringReader(text))) {
            json.beginObject();
            int format = json.nextName().equals("format") ? json.nextInt() : 0;
            if (format != FORMAT) {
                return format > FORMAT ? new Newer(format) : new Damaged();
            }
            Map<String, String> fields = new HashMap<>();
            while (json.hasNext()) {
                fields.put(json.nextName(), json.nextString());
            }
            json.endObject();
            String name = fields.getOrDefault("name", "");
            if (name.isBlank() || name.codePointCount(0, name.length()) > Contact.MAX_NAME_LENGTH) {
                return new Damaged();
            }
            return new Sound(new Identity(
                    Long.parseUnsignedLong(fields.getOrDefault("id", ""), 16),
                    Long.parseUnsignedLong(fields.getOrDefault("seat", ""), 16),
                    name));
        } catch (IOException | IllegalStateException | NumberFormatException e) {
            return new Damaged();
        }
    }

    static Bytes encode(Identity identity) {
        StringWriter text = new StringWriter();
        try (JsonWriter json = new JsonWriter(text)) {
            json.setIndent("  ");
            json.beginObject();
            json.name("format").value(FORMAT);
            json.name("id").value(HexFormat.of().toHexDigits(identity.id()));
            json.name("seat").value(HexFormat.of().toHexDigits(identity.seat()));
            json.name("name").value(identity.name());
            json.endObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Bytes.ofText(text + "\n");
    }
}
