package org.aqualife.aquarium.wall;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.aqualife.app.fuzz.Nonsense;
import org.aqualife.app.fuzz.Target;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;

/** The notes about the wall, and the lists of members in them. */
public final class WallNoteTarget implements Target {
    /** One that is on its way back from a branch. */
    public static Bytes walk(Contact origin, Contact root) {
        return new WallNote.Walk(origin, 0, origin, root, Bytes.EMPTY).encode();
    }

    @Override
    public byte[] sample(Nonsense values) {
        WallNote note = values.of(WallNote.class);
        Bytes members = Members.append(Members.append(Bytes.EMPTY, values.of(Member.class)), values.of(Member.class));
        if (note instanceof WallNote.Walk walk) {
            note = new WallNote.Walk(walk.origin(), walk.round(), walk.previous(), walk.root(), members);
        } else if (note instanceof WallNote.Report report) {
            note = new WallNote.Report(report.round(), report.complete(), members);
        }
        return note.encode().toArray();
    }

    @Override
    public boolean read(byte[] input) {
        Optional<WallNote> note;
        try {
            note = WallNote.decode(Bytes.of(input));
            if (note.orElse(null) instanceof WallNote.Report report) {
                Members.decode(report.members());
            }
        } catch (IllegalArgumentException refused) {
            return false;
        }
        note.ifPresent(sound -> assertThat(WallNote.decode(sound.encode())).contains(sound));
        return note.isPresent();
    }
}
