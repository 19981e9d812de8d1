package org.aqualife.app.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.aqualife.app.fuzz.Nonsense;
import org.aqualife.app.fuzz.Target;
import org.aqualife.overlay.net.NodeSettings;

/** {@code identity.json}. What loads must be a name that a node takes, and must be saved as it was read. */
public record IdentityTarget(Path folder) implements Target {
    @Override
    public byte[] sample(Nonsense values) {
        return IdentityFile.encode(values.of(Identity.class)).toArray();
    }

    @Override
    public boolean read(byte[] input) throws IOException {
        IdentityFile file = new IdentityFile(folder);
        Files.write(file.path(), input);
        if (!(file.read() instanceof IdentityFile.Sound sound)) {
            return false;
        }
        NodeSettings.builder().name(sound.identity().name());
        Files.write(file.path(), IdentityFile.encode(sound.identity()).toArray());
        assertThat(file.read()).isEqualTo(sound);
        return true;
    }
}
