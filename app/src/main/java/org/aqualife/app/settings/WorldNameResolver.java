package org.aqualife.app.settings;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.aqualife.app.console.Refusal;
import org.aqualife.app.folder.DataFolder;

/** Settles a {@code world} line that can be read in two ways, since a wrong guess hides the saved fish. */
public final class WorldNameResolver {
    private WorldNameResolver() {}

    /**
     * The first release took comments and foreign quotes for part of the name. A tank that has saved such a world in
     * one of these folders stays in it, as the others of its room do.
     */
    public static RawSettings settle(RawSettings choices, List<Path> dataFolders) throws Refusal {
        RawSetting world = choices.last(Setting.WORLD, choice -> choice).orElse(null);
        if (world == null) {
            return choices;
        }
        RawSettings literal = new RawSettings(List.of(world.literally())).over(choices);
        boolean twoWays = !world.text().equals(world.literal());
        if (twoWays
                && Settings.of(choices)
                        .passphraseFile()
                        .filter(WorldNameResolver::isPipe)
                        .isPresent()) {
            return choices.withRemark(world.origin() + " is read as '" + world.text() + "'; if the tank's fish are in '"
                    + world.literal() + "', put that in quotes");
        }
        if (twoWays && isSaved(literal, dataFolders)) {
            return literal.withRemark(world.origin() + " stays '" + world.literal()
                    + "', because this tank has fish there; a new tank reads the line as '" + world.text()
                    + "'. To join that world, write only its name");
        }
        return world.doubtful()
                ? choices.withRemark(world.origin() + " is '" + world.text()
                        + "', with its punctuation; if that is meant, put the name in quotes")
                : choices;
    }

    /** A saved world is known by its passphrase too, and a pipe gives that only once. */
    private static boolean isPipe(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file);
    }

    private static boolean isSaved(RawSettings choices, List<Path> dataFolders) {
        try {
            String label = Settings.of(choices).world().label();
            return dataFolders.stream().anyMatch(folder -> DataFolder.holdsWorld(folder, label));
        } catch (Refusal neverStarted) {
            return false;
        }
    }
}
