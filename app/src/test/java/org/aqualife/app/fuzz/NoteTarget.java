package org.aqualife.app.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.aqualife.aquarium.custody.Custody;
import org.aqualife.aquarium.encoding.Note;
import org.aqualife.overlay.Bytes;

/** The aquarium's notes, and the records of custody in them. What is accepted must be fit to be passed on. */
final class NoteTarget implements Target {
    @Override
    public byte[] sample(Nonsense values) {
        return values.of(Note.class).encode().toArray();
    }

    @Override
    public boolean read(byte[] input) {
        Optional<Note> note;
        try {
            note = Note.decode(Bytes.of(input));
        } catch (IllegalArgumentException refused) {
            return false;
        }
        note.ifPresent(sound -> assertThat(Note.decode(sound.encode())).contains(sound));
        if (note.orElse(null) instanceof Note.News news) {
            Custody.from(news.record())
                    .ifPresent(
                            record -> assertThat(Custody.from(record.toEntry())).contains(record));
        }
        return note.isPresent();
    }
}
