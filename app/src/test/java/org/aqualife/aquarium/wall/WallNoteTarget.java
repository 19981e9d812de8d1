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
        return new WallMessage.SurveyWalk(origin, 0, origin, root, Bytes.EMPTY).encode();
    }

    @Override
    public byte[] sample(Nonsense values) {
        WallMessage note = values.of(WallMessage.class);
        Bytes members =
                MemberCodec.append(MemberCodec.append(Bytes.EMPTY, values.of(Member.class)), values.of(Member.class));
        if (note instanceof WallMessage.SurveyWalk walk) {
            note = new WallMessage.SurveyWalk(walk.origin(), walk.round(), walk.previous(), walk.root(), members);
        } else if (note instanceof WallMessage.SurveyReport report) {
            note = new WallMessage.SurveyReport(report.round(), report.complete(), members);
        }
        return note.encode().toArray();
    }

    @Override
    public boolean read(byte[] input) {
        Optional<WallMessage> note;
        try {
            note = WallMessage.decode(Bytes.of(input));
            if (note.orElse(null) instanceof WallMessage.SurveyReport report) {
                MemberCodec.decode(report.members());
            }
        } catch (IllegalArgumentException refused) {
            return false;
        }
        note.ifPresent(sound -> assertThat(WallMessage.decode(sound.encode())).contains(sound));
        return note.isPresent();
    }
}
