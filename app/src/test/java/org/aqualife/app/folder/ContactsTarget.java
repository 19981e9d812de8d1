package org.aqualife.app.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.aqualife.app.console.Refusal;
import org.aqualife.app.fuzz.Nonsense;
import org.aqualife.app.fuzz.Target;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.net.NodeSettings;

/** {@code contacts.json}. A node must take what loads. */
public record ContactsTarget(Path folder) implements Target {
    @Override
    public byte[] sample(Nonsense values) {
        String address = values.oneOf(List.of("192.0.2.1:24780", "[2001:db8::1]:1", "reef.example"));
        return ("{\"format\": 1, \"contacts\": [\"" + address + "\"], \"later\": [{}]}").getBytes(UTF_8);
    }

    @Override
    public boolean read(byte[] input) throws IOException {
        try (DataFolder data = DataFolder.take(folder, warning -> {})) {
            Files.write(Files.createDirectories(data.of("world")).resolve(ContactsFile.NAME), input);
            List<Address> addresses = ContactsFile.open(data, "world").addresses();
            NodeSettings.builder().remembered(addresses);
            return !addresses.isEmpty();
        } catch (Refusal newer) {
            assertThat(newer).hasMessageContaining("newer");
            return false;
        }
    }
}
