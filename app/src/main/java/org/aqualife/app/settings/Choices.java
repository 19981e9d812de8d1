package org.aqualife.app.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aqualife.app.console.Refusal;

/** The settings that one source names, still as text. Sources are laid over each other to give {@link Settings}. */
public final class Choices {
    public static final Choices NONE = new Choices(List.of());

    private final List<Choice> choices;
    private final List<String> remarks;

    Choices(List<Choice> choices) {
        this(choices, List.of());
    }

    Choices(List<Choice> choices, List<String> remarks) {
        this.choices = List.copyOf(choices);
        this.remarks = remarks.stream().distinct().toList();
    }

    /** What the user should know about how the sources were read. */
    public List<String> remarks() {
        return remarks;
    }

    Choices withRemark(String remark) {
        return over(new Choices(List.of(), List.of(remark)));
    }

    /** With each value as {@link TypedValue#literal} reads it. */
    Choices literally() {
        return new Choices(choices.stream().map(Choice::literally).toList(), remarks);
    }

    /** These choices, and those of a weaker source for the settings that these do not name. */
    public Choices over(Choices weaker) {
        List<Choice> merged = new ArrayList<>(choices);
        for (Choice choice : weaker.choices) {
            if (all(choice.setting()).isEmpty()) {
                merged.add(choice);
            }
        }
        return new Choices(
                merged, Stream.concat(remarks.stream(), weaker.remarks.stream()).toList());
    }

    /** The choices that further tanks on the same computer can share. */
    public Choices shareable() {
        return new Choices(
                choices.stream()
                        .filter(choice -> !choice.setting().belongsToOneTank())
                        .toList(),
                remarks);
    }

    /** Needed before the other settings, since it says where their file is. */
    public Optional<Path> dataDir() throws Refusal {
        return last(Setting.DATA_DIR, Choice::asPath);
    }

    <T> Optional<T> last(Setting setting, Reading<T> reading) throws Refusal {
        List<Choice> made = all(setting);
        return made.isEmpty() ? Optional.empty() : Optional.of(reading.of(made.get(made.size() - 1)));
    }

    /** As {@link #last}, but empty if the last choice is the word that stands for the default. */
    <T> Optional<T> lastUnless(String word, Setting setting, Reading<T> reading) throws Refusal {
        return last(setting, choice -> choice.is(word)).orElse(true) ? Optional.empty() : last(setting, reading);
    }

    List<Choice> all(Setting setting) {
        List<Choice> made = new ArrayList<>();
        for (Choice choice : choices) {
            if (choice.setting() == setting) {
                made.add(choice);
            }
        }
        return made;
    }

    interface Reading<T> {
        T of(Choice choice) throws Refusal;
    }
}
