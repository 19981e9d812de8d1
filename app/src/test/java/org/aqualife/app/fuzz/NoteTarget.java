package org.aqualife.app.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.aqualife.aquarium.custody.Custody;
import org.aqualife.aquarium.encoding.TankMessage;
import org.aqualife.overlay.Bytes;

/** The aquarium's notes, and the records of custody in them. What is accepted must be fit to be passed on. */
final class NoteTarget implements Target {
    @Override
    public byte[] sample(Nonsense values) {
        return values.of(TankMessage.class).encode().toArray();
    }

    @Override
    public boolean read(byte[] input) {
        Optional<TankMessage> note;
        try {
            note = TankMessage.decode(Bytes.of(input));
        } catch (IllegalArgumentException refused) {
            return false;
        }
        note.ifPresent(sound -> assertThat(TankMessage.decode(sound.encode())).contains(sound));
        if (note.orElse(null) instanceof TankMessage.CustodyUpdate news) {
            Custody.from(news.record())
                    .ifPresent(
                            record -> assertThat(Custody.from(record.toEntry())).contains(record));
        }
        return note.isPresent();
    }
}
