package org.aqualife.app.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aqualife.app.console.Refusal;

/** The settings that one source names, still as text. Sources are laid over each other to give {@link Settings}. */
public final class RawSettings {
    public static final RawSettings NONE = new RawSettings(List.of());

    private final List<RawSetting> choices;
    private final List<String> remarks;

    RawSettings(List<RawSetting> choices) {
        this(choices, List.of());
    }

    RawSettings(List<RawSetting> choices, List<String> remarks) {
        this.choices = List.copyOf(choices);
        this.remarks = remarks.stream().distinct().toList();
    }

    /** What the user should know about how the sources were read. */
    public List<String> remarks() {
        return remarks;
    }

    RawSettings withRemark(String remark) {
        return over(new RawSettings(List.of(), List.of(remark)));
    }

    /** With each value as {@link TypedValue#literal} reads it. */
    RawSettings literally() {
        return new RawSettings(choices.stream().map(RawSetting::literally).toList(), remarks);
    }

    /** These choices, and those of a weaker source for the settings that these do not name. */
    public RawSettings over(RawSettings weaker) {
        List<RawSetting> merged = new ArrayList<>(choices);
        for (RawSetting choice : weaker.choices) {
            if (all(choice.setting()).isEmpty()) {
                merged.add(choice);
            }
        }
        return new RawSettings(
                merged, Stream.concat(remarks.stream(), weaker.remarks.stream()).toList());
    }

    /** The choices that further tanks on the same computer can share. */
    public RawSettings shareable() {
        return new RawSettings(
                choices.stream()
                        .filter(choice -> !choice.setting().belongsToOneTank())
                        .toList(),
                remarks);
    }

    /** Needed before the other settings, since it says where their file is. */
    public Optional<Path> dataDir() throws Refusal {
        return last(Setting.DATA_DIR, RawSetting::asPath);
    }

    <T> Optional<T> last(Setting setting, Reading<T> reading) throws Refusal {
        List<RawSetting> made = all(setting);
        return made.isEmpty() ? Optional.empty() : Optional.of(reading.of(made.get(made.size() - 1)));
    }

    /** As {@link #last}, but empty if the last choice is the word that stands for the default. */
    <T> Optional<T> lastUnless(String word, Setting setting, Reading<T> reading) throws Refusal {
        return last(setting, choice -> choice.is(word)).orElse(true) ? Optional.empty() : last(setting, reading);
    }

    List<RawSetting> all(Setting setting) {
        List<RawSetting> made = new ArrayList<>();
        for (RawSetting choice : choices) {
            if (choice.setting() == setting) {
                made.add(choice);
            }
        }
        return made;
    }

    interface Reading<T> {
        T of(RawSetting choice) throws Refusal;
    }
}
