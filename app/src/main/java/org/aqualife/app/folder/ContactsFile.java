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
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.aqualife.app.console.Console;
import org.aqualife.app.console.Refusal;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.net.HostPort;

/** The addresses in other subnets that a tank knew in one world, kept so that its next run finds its way back. */
public final class ContactsFile {
    static final String NAME = "contacts.json";

    private static final int FORMAT = 1;
    private static final int MAX_BYTES = 16 * 1024;

    private final DataFolder folder;
    private final Path file;
    private List<Address> saved = List.of();

    private ContactsFile(DataFolder folder, Path file) {
        this.folder = folder;
        this.file = file;
    }

    public static ContactsFile open(DataFolder folder, String world) throws Refusal {
        ContactsFile contacts = new ContactsFile(folder, folder.of(world).resolve(NAME));
        contacts.load();
        return contacts;
    }

    public synchronized List<Address> addresses() {
        return saved;
    }

    /** Never waits for the disk. The order changes whenever a tank is seen again, which is not worth a write. */
    public synchronized void save(List<Address> addresses) {
        List<Address> sound = addresses.stream().filter(ContactsFile::readsBack).toList();
        if (!Set.copyOf(sound).equals(Set.copyOf(saved))) {
            saved = sound;
            folder.save(file, encode(sound), () -> {});
        }
    }

    /** Addresses come from other tanks, and one odd one must not spoil the file. */
    private static boolean readsBack(Address address) {
        try {
            return HostPort.parse(address.toString()).equals(address);
        } catch (IllegalArgumentException odd) {
            return false;
        }
    }

    private synchronized void load() throws Refusal {
        if (AtomicFiles.isAbsent(file)) {
            return;
        }
        try (InputStream in = Files.newInputStream(file)) {
            saved = decode(new String(in.readNBytes(MAX_BYTES), UTF_8));
        } catch (IllegalArgumentException e) {
            folder.setAside(file, "it is not a list of contacts in UTF-8");
        } catch (IOException e) {
            folder.setAside(file, Console.reason(e));
        }
    }

    private List<Address> decode(String text) throws Refusal {
        try (JsonReader json = new JsonReader(new StringReader(text))) {
            int format = 0;
            List<Address> addresses = null;
            json.beginObject();
            while (json.hasNext() && format <= FORMAT) {
                switch (json.nextName()) {
                    case "format" -> format = json.nextInt();
                    case "contacts" -> addresses = decodeAddresses(json);
                    default -> json.skipValue();
                }
            }
            if (format > FORMAT) {
                throw DataFolder.fromNewerRelease(file, format);
            }
            if (format != FORMAT || addresses == null) {
                throw new IllegalArgumentException("a field is missing");
            }
            return addresses;
        } catch (IOException | IllegalStateException e) {
            throw new IllegalArgumentException(e);
        }
    }

    private static List<Address> decodeAddresses(JsonReader json) throws IOException {
        List<Address> addresses = new ArrayList<>();
        json.beginArray();
        while (json.hasNext()) {
            addresses.add(HostPort.parse(json.nextString()));
        }
        json.endArray();
        return List.copyOf(addresses);
    }

    private static Bytes encode(List<Address> addresses) {
        StringWriter text = new StringWriter();
        try (JsonWriter json = new JsonWriter(text)) {
            json.setIndent("  ");
            json.beginObject().name("format").value(FORMAT).name("contacts").beginArray();
            for (Address address : addresses) {
                json.value(address.toString());
            }
            json.endArray().endObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Bytes.ofText(text + "\n");
    }
}
