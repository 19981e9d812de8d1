package org.aqualife.app.fuzz;

import java.nio.file.Path;
import java.util.function.Function;
import org.aqualife.app.folder.ContactsTarget;
import org.aqualife.app.folder.IdentityTarget;
import org.aqualife.aquarium.wall.WallNoteTarget;
import org.aqualife.imaging.picture.PhotoTarget;
import org.aqualife.overlay.net.discovery.DatagramTarget;
import org.aqualife.overlay.net.link.FrameTarget;
import org.aqualife.overlay.net.wire.MessageTarget;

/** Every decoder of bytes from the network or from a file. */
enum Targets {
    FRAMES(folder -> new FrameTarget()),
    MESSAGES(folder -> new MessageTarget()),
    DATAGRAMS(folder -> new DatagramTarget()),
    BOOTSTRAP(folder -> new BootstrapTarget()),
    NOTES(folder -> new NoteTarget()),
    WALL_NOTES(folder -> new WallNoteTarget()),
    SAVED_STATE(folder -> new SavedStateTarget()),
    IDENTITY(IdentityTarget::new),
    CONTACTS(ContactsTarget::new),
    SETTINGS(SettingsTarget::new),
    PICTURES(folder -> new PictureTarget()),
    PHOTOS(folder -> new PhotoTarget());

    @SuppressWarnings("ImmutableEnumChecker") // Constructors have no state.
    private final Function<Path, Target> maker;

    Targets(Function<Path, Target> maker) {
        this.maker = maker;
    }

    /** A decoder of files writes its input into the folder. */
    Target in(Path folder) {
        return maker.apply(folder);
    }
}
