package org.aqualife.app.settings;

import java.lang.module.ModuleDescriptor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.aqualife.app.console.Refusal;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The command line. Picocli only splits it: values are read by the same code as those of a settings file. */
public final class Arguments {
    private static final String STATUS = "status";
    private static final String DOCTOR = "doctor";
    private static final List<String> COMMANDS = List.of(STATUS, DOCTOR);
    private static final List<Setting> NETWORK = List.of(
            Setting.WORLD, Setting.PASSPHRASE_FILE, Setting.BOOTSTRAP, Setting.JOIN, Setting.INTERFACE, Setting.PORT);
    private static final int MAX_FISH_LENGTH = 200;

    private Arguments() {}

    public static Request parse(String... arguments) throws Refusal {
        if (arguments.length == 0) {
            return new Request.RunTank(RawSettings.NONE);
        }
        // Picocli would otherwise load java.sql and java.time to register converters that nothing here uses.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        String word = COMMANDS.contains(arguments[0]) ? arguments[0] : "";
        CommandLine parser = new CommandLine(
                switch (word) {
                    case STATUS -> statusCommand();
                    case DOCTOR -> doctorCommand();
                    default -> tankCommand();
                });
        ParseResult parsed =
                split(parser, withSwitchValues(List.of(arguments).subList(word.isEmpty() ? 0 : 1, arguments.length)));
        if (parsed.isUsageHelpRequested()) {
            return new Request.Print(parser.getUsageMessage(Ansi.OFF).stripTrailing());
        }
        if (parsed.isVersionHelpRequested()) {
            // The installed app is a module, which has no manifest.
            String version = Optional.ofNullable(Arguments.class.getModule().getDescriptor())
                    .flatMap(ModuleDescriptor::rawVersion)
                    .orElse(Arguments.class.getPackage().getImplementationVersion());
            return new Request.Print("Aqualife " + Objects.requireNonNullElse(version, "(not packaged)"));
        }
        if (!parsed.unmatched().isEmpty()) {
            throw unmatched(parsed, word);
        }
        return switch (word) {
            case STATUS -> showStatus(parsed);
            case DOCTOR -> examine(parsed);
            default -> new Request.RunTank(choices(parsed));
        };
    }

    /** Gives each bare switch the value yes, so that picocli does not take the next argument for its value. */
    private static String[] withSwitchValues(List<String> arguments) {
        String[] completed = arguments.toArray(String[]::new);
        for (int i = 0; i < completed.length; i++) {
            boolean answered = i + 1 < completed.length && RawSetting.isYesOrNo(completed[i + 1]);
            completed[i] += isSwitch(completed[i]) && !answered ? "=yes" : "";
        }
        return completed;
    }

    private static boolean isSwitch(String argument) {
        return Arrays.stream(Setting.values())
                .anyMatch(setting -> setting.isSwitch() && setting.option().equals(argument));
    }

    private static Request examine(ParseResult parsed) {
        boolean network = NETWORK.stream().anyMatch(setting -> parsed.hasMatchedOption(setting.option()));
        return new Request.Examine(choices(parsed), parsed.matchedOptionValue("--json", false), network);
    }

    private static Request showStatus(ParseResult parsed) throws Refusal {
        Optional<String> find =
                Optional.ofNullable(parsed.matchedOption("--find")).map(OptionSpec::getValue);
        if (find.filter(fish -> fish.isBlank() || fish.length() > MAX_FISH_LENGTH)
                .isPresent()) {
            throw Refusal.wrongOption("--find needs the id or the name of a fish");
        }
        return new Request.ShowStatus(choices(parsed), parsed.matchedOptionValue("--json", false), find);
    }

    private static ParseResult split(CommandLine parser, String[] arguments) throws Refusal {
        try {
            return parser.parseArgs(arguments);
        } catch (MissingParameterException e) {
            OptionSpec option = (OptionSpec) e.getMissing().get(0);
            throw Refusal.wrongOption(option.longestName() + " needs a value: " + option.paramLabel());
        } catch (ParameterException e) {
            throw Refusal.wrongOption(String.valueOf(e.getMessage()));
        }
    }

    private static Refusal unmatched(ParseResult parsed, String command) {
        String argument = parsed.unmatched().get(0);
        if (command.equals(STATUS)) {
            return Refusal.wrongOption("status does not take '" + withoutValue(argument) + "'. See status --help");
        }
        int at = parsed.originalArgs().lastIndexOf(argument);
        boolean afterPassphraseFile = parsed.originalArgs().subList(0, Math.max(0, at)).stream()
                .anyMatch(earlier -> withoutValue(earlier).equals(Setting.PASSPHRASE_FILE.option()));
        if (afterPassphraseFile && !argument.startsWith("--") && !COMMANDS.contains(argument)) {
            // The argument is not quoted, since it may be the second word of a passphrase.
            return Refusal.wrongOption("argument " + (at + (command.isEmpty() ? 1 : 2)) + " is unexpected; "
                    + Setting.PASSPHRASE_FILE.option()
                    + " takes the name of one file, and a value with spaces needs quotes");
        }
        return unknown(argument);
    }

    private static String withoutValue(String option) {
        return option.split("[=:\\s]", 2)[0];
    }

    private static Refusal unknown(String argument) {
        String bare = argument.replaceFirst("^-+", "").toLowerCase(Locale.ROOT);
        if (COMMANDS.contains(bare)) {
            return Refusal.wrongOption("write '" + bare + "' as the first word, before its options");
        }
        if (!argument.startsWith("-")) {
            return Refusal.wrongOption("unexpected '" + argument + "'; a value with spaces needs quotes. See --help");
        }
        String option = withoutValue(argument);
        return Refusal.wrongOption("unknown option '" + option + "'; the nearest is '"
                + SpellingSuggester.nearest(option.replaceFirst("^-+", "")).option() + "'. See --help");
    }

    private static RawSettings choices(ParseResult parsed) {
        List<RawSetting> choices = new ArrayList<>();
        for (Setting setting : Setting.values()) {
            OptionSpec option = parsed.matchedOption(setting.option());
            if (option != null) {
                for (String value : option.stringValues()) {
                    choices.add(new RawSetting(setting, value, setting.option(), Path.of("")));
                }
            }
        }
        return new RawSettings(choices);
    }

    private static CommandSpec tankCommand() {
        CommandSpec command =
                command(Arrays.stream(Setting.values()).map(Arguments::option).toList());
        command.usageMessage()
                .customSynopsis(
                        "aqualife [OPTION...]",
                        "       aqualife status [OPTION...]    (see status --help)",
                        "       aqualife doctor [OPTION...]    (see doctor --help)")
                .description("Shows one tank of an aquarium that spans the computers of a network.%n")
                .footer("%nEach option can also be a line 'option = value' in " + SettingsFile.NAME
                        + " in the data folder. The command line wins.");
        return command;
    }

    private static CommandSpec statusCommand() {
        CommandSpec command = command(List.of(
                json(),
                OptionSpec.builder("--find")
                        .type(String.class)
                        .paramLabel("FISH")
                        .description(
                                "Show where a fish is and has been. FISH is an id, or the name of a fish that is in this tank or was made here."),
                option(Setting.DATA_DIR)
                        .description("The data folder of the tank to ask. Default: the platform's folder.")));
        command.usageMessage()
                .customSynopsis("aqualife status [OPTION...]")
                .description("Shows the neighbours, links and fish of a tank that you run on this computer.%n");
        return command;
    }

    /** It takes every option of a tank, so that the word can be put in front of a command line that does not work. */
    private static CommandSpec doctorCommand() {
        List<OptionSpec.Builder> options = new ArrayList<>(List.of(json()));
        for (Setting setting : Setting.values()) {
            options.add(option(setting).hidden(setting != Setting.DATA_DIR && !NETWORK.contains(setting)));
        }
        CommandSpec command = command(options);
        command.usageMessage()
                .customSynopsis("aqualife doctor [OPTION...]")
                .description("Says why tanks do not see each other, and what to do. It asks the tank that you run on"
                        + " this computer, or else tries the network with these options and the settings file.%n")
                .footer("%nThe exit status is 0 if nothing is wrong, and 1 otherwise.");
        return command;
    }

    private static OptionSpec.Builder json() {
        return OptionSpec.builder("--json").description("Print one JSON object, for scripts.");
    }

    private static OptionSpec.Builder option(Setting setting) {
        OptionSpec.Builder option = OptionSpec.builder(setting.option()).description(setting.description);
        option.type(String.class);
        return setting.isSwitch() ? option.arity("0..1").paramLabel("yes|no") : option.paramLabel(setting.valueLabel);
    }

    private static CommandSpec command(List<OptionSpec.Builder> options) {
        CommandSpec command = CommandSpec.create().name("aqualife");
        command.parser()
                .posixClusteredShortOptionsAllowed(false)
                .expandAtFiles(false)
                .overwrittenOptionsAllowed(true)
                .unmatchedArgumentsAllowed(true);
        command.usageMessage().sortOptions(false).longOptionsMaxWidth(24);
        options.forEach(option -> command.addOption(option.build()));
        command.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        command.addOption(OptionSpec.builder("--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        return command;
    }
}
