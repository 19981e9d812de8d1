package org.aqualife.app.settings;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.aqualife.app.control.PrivateFolder;
import org.aqualife.app.folder.DataFolder;

/** The file for a passphrase that was typed into the window. Only its owner can read it, from its first byte on. */
record SavedPassphrase(Path dataFolder) {
    private static final String FOLDER = DataFolder.PRIVATE;

    /** From the data folder, so that the folder can be moved. */
    static final String PATH = FOLDER + "/passphrase.txt";

    /** Writes a passphrase beside the one in force. */
    Path draft(String passphrase) throws IOException {
        Path folder = dataFolder.resolve(FOLDER);
        PrivateFolder.make(folder);
        // A temporary file is made for its owner alone.
        return Files.writeString(Files.createTempFile(folder, "passphrase", ".new"), passphrase + "\n", WRITE, SYNC);
    }

    void adopt(Path draft) throws IOException {
        Files.move(draft, dataFolder.resolve(PATH), ATOMIC_MOVE);
    }

    void forget() throws IOException {
        Files.deleteIfExists(dataFolder.resolve(PATH));
    }
}
