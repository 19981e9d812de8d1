package org.aqualife.app.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
    private static final int MAX_FISH_LENGTH = 200;

    private Arguments() {}

    public static Request parse(String... arguments) throws Refusal {
        if (arguments.length == 0) {
            return new Request.RunTank(Choices.NONE);
        }
        // Picocli would otherwise load java.sql and java.time to register converters that nothing here uses.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        boolean status = arguments[0].equals(STATUS);
        CommandLine parser = new CommandLine(status ? statusCommand() : tankCommand());
        ParseResult parsed = split(parser, Arrays.copyOfRange(arguments, status ? 1 : 0, arguments.length));
        if (parsed.isUsageHelpRequested()) {
            return new Request.Print(parser.getUsageMessage(Ansi.OFF).stripTrailing());
        }
        if (parsed.isVersionHelpRequested()) {
            String version = Arguments.class.getPackage().getImplementationVersion();
            return new Request.Print("Aqualife " + Objects.requireNonNullElse(version, "(not packaged)"));
        }
        if (!parsed.unmatched().isEmpty()) {
            String argument = parsed.unmatched().get(0);
            throw status
                    ? Refusal.wrongOption("status does not take '" + argument + "'. See status --help")
                    : unknown(argument);
        }
        return status ? showStatus(parsed) : new Request.RunTank(choices(parsed));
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

    private static Refusal unknown(String argument) {
        if (argument.replaceFirst("^-+", "").equalsIgnoreCase(STATUS)) {
            return Refusal.wrongOption("write 'status' as the first word, before its options");
        }
        if (!argument.startsWith("-")) {
            return Refusal.wrongOption("unexpected '" + argument + "'; a value with spaces needs quotes. See --help");
        }
        String option = argument.split("=", 2)[0];
        return Refusal.wrongOption("unknown option '" + option + "'; the nearest is '"
                + Spelling.nearest(option.replaceFirst("^-+", "")).option() + "'. See --help");
    }

    private static Choices choices(ParseResult parsed) {
        List<Choice> choices = new ArrayList<>();
        for (Setting setting : Setting.values()) {
            OptionSpec option = parsed.matchedOption(setting.option());
            if (option != null) {
                List<String> values =
                        setting.isSwitch() ? List.of(option.<Boolean>getValue().toString()) : option.stringValues();
                for (String value : values) {
                    choices.add(new Choice(setting, value, setting.option(), Path.of("")));
                }
            }
        }
        return new Choices(choices);
    }

    private static CommandSpec tankCommand() {
        CommandSpec command =
                command(Arrays.stream(Setting.values()).map(Arguments::option).toList());
        command.usageMessage()
                .customSynopsis("aqualife [OPTION...]", "       aqualife status [OPTION...]    (see status --help)")
                .description("Shows one tank of an aquarium that spans the computers of a network.%n")
                .footer("%nEach option can also be a line 'option = value' in " + SettingsFile.NAME
                        + " in the data folder. The command line wins.");
        return command;
    }

    private static CommandSpec statusCommand() {
        CommandSpec command = command(List.of(
                OptionSpec.builder("--json").description("Print one JSON object, for scripts."),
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

    private static OptionSpec.Builder option(Setting setting) {
        OptionSpec.Builder option = OptionSpec.builder(setting.option()).description(setting.description);
        return setting.isSwitch() ? option : option.type(String.class).paramLabel(setting.valueLabel);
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
