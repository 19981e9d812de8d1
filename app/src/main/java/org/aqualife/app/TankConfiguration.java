package org.aqualife.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.aqualife.app.console.Refusal;
import org.aqualife.app.folder.DataFolder;
import org.aqualife.app.folder.PlatformFolder;
import org.aqualife.app.settings.RawSettings;
import org.aqualife.app.settings.Settings;
import org.aqualife.app.settings.SettingsChange;
import org.aqualife.app.settings.SettingsFile;
import org.aqualife.app.settings.WorldNameResolver;

/**
 * A tank's data folder and its settings. Settings can name a folder and a folder holds settings, so they are resolved
 * together.
 *
 * @param firstFolder the folder in which further tanks on this computer take their slots
 * @param choices the raw settings of all sources, from which the settings were made
 */
record TankConfiguration(
        DataFolder folder, Path firstFolder, RawSettings commandLine, RawSettings choices, Settings settings) {
    /** The folders that the system gives. */
    interface Places {
        /** Asked only when the command line names no data folder. */
        Path usual() throws Refusal;

        default Path machineWide() {
            return PlatformFolder.machineWide();
        }
    }

    static TankConfiguration settle(RawSettings commandLine, Places places, Consumer<String> warnings) throws Refusal {
        // A wrong option is refused before any folder is made.
        Settings.of(commandLine);
        Optional<Path> named = commandLine.dataDir();
        if (named.isPresent()) {
            return inNamed(named.get(), commandLine, inherited(commandLine, places), warnings);
        }
        Path usual = places.usual();
        // Settings of a newer release would only be reported as unknown.
        DataFolder.refuseIfNewer(usual);
        RawSettings inherited = inherited(commandLine, places);
        Optional<Path> moved = inherited.dataDir();
        if (moved.isPresent()) {
            return inNamed(moved.get(), commandLine, inherited, warnings);
        }
        DataFolder slot = DataFolder.takeFreeSlot(usual, warnings);
        // A second tank must not end up in another world, or on other adapters, than the first.
        return in(slot, usual, commandLine, slot.isFurther() ? inherited.shareable() : inherited);
    }

    /** For a tank that another has opened: the next free slot in that one's folder. */
    static TankConfiguration beside(RawSettings handedOver, Consumer<String> warnings) throws Refusal {
        Path first = handedOver.dataDir().orElseThrow(() -> Refusal.wrongOption("standard input names no data-dir"));
        RawSettings inherited = SettingsFile.in(PlatformFolder.machineWide()).shareable();
        return in(DataFolder.takeFreeSlot(first, warnings), first, handedOver, inherited);
    }

    TankConfiguration revised(SettingsChange change) {
        return new TankConfiguration(folder, firstFolder, commandLine, change.choices(), change.settings());
    }

    /** The folders that {@link #settle} could have given a running tank, likeliest first. It touches none. */
    static List<Path> candidates(RawSettings commandLine, Places places) throws Refusal {
        Optional<Path> named = commandLine.dataDir();
        if (named.isPresent()) {
            return DataFolder.firstSlots(named.get());
        }
        Optional<Path> moved = inherited(commandLine, places).dataDir();
        return moved.isPresent() ? DataFolder.firstSlots(moved.get()) : DataFolder.slots(places.usual());
    }

    /** The choices that {@link #settle} would give a first tank. It touches no folder. */
    static RawSettings preview(RawSettings commandLine, Places places) throws Refusal {
        Path folder = candidates(commandLine, places).get(0);
        RawSettings inherited = inherited(commandLine, places);
        Optional<Path> named = commandLine.over(inherited).dataDir();
        Path first = named.isPresent() ? named.get() : places.usual();
        return choicesIn(folder, first, commandLine, SettingsFile.in(first).over(inherited));
    }

    /** What holds unless the command line or the data folder's own settings say otherwise. */
    private static RawSettings inherited(RawSettings commandLine, Places places) throws Refusal {
        RawSettings machineWide = SettingsFile.in(places.machineWide());
        return commandLine.dataDir().isPresent()
                ? machineWide
                : SettingsFile.in(places.usual()).over(machineWide);
    }

    /** The named folder's settings also hold for a computer that gets a slot inside it. */
    private static TankConfiguration inNamed(
            Path named, RawSettings commandLine, RawSettings inherited, Consumer<String> warnings) throws Refusal {
        DataFolder.refuseIfNewer(named);
        RawSettings ofNamed = SettingsFile.in(named).over(inherited);
        return in(DataFolder.take(named, warnings), named, commandLine, ofNamed);
    }

    private static RawSettings choicesIn(Path folder, Path first, RawSettings commandLine, RawSettings inherited)
            throws Refusal {
        return WorldNameResolver.settle(
                commandLine.over(SettingsFile.in(folder)).over(inherited), List.of(folder, first));
    }

    private static TankConfiguration in(DataFolder folder, Path first, RawSettings commandLine, RawSettings inherited)
            throws Refusal {
        try {
            RawSettings choices = choicesIn(folder.path(), first, commandLine, inherited);
            return new TankConfiguration(folder, first, commandLine, choices, Settings.of(choices));
        } catch (Refusal refusal) {
            folder.close();
            throw refusal;
        }
    }
}
