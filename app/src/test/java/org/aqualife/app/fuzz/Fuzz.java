package org.aqualife.app.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs Jazzer on each target in turn, in a process of its own, and fails if any has a finding. */
public final class Fuzz {
    private static final int SAMPLES = 200;

    /** For Jazzer to start and stop. */
    private static final int GRACE_SECONDS = 120;

    private static Target target;

    private Fuzz() {}

    /** The arguments are a folder, the seconds for each target, and a pattern for the targets' names. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<Targets> chosen = Stream.of(Targets.values())
                .filter(each -> each.name().matches("(?i)" + arguments[2]))
                .toList();
        boolean clean = !chosen.isEmpty();
        if (!clean) {
            System.err.println(arguments[2] + " matches none of " + List.of(Targets.values()));
        }
        for (Targets each : chosen) {
            Path folder =
                    Path.of(arguments[0], each.name().toLowerCase(Locale.ROOT)).toAbsolutePath();
            clean &= run(each, folder, Integer.parseInt(arguments[1]));
        }
        System.exit(clean ? 0 : 1);
    }

    private static boolean run(Targets name, Path folder, int seconds) throws IOException, InterruptedException {
        Path corpus = Files.createDirectories(folder.resolve("corpus"));
        Path scratch = Files.createDirectories(folder.resolve("scratch"));
        Path log = folder.resolve("jazzer.log");
        Target sampler = name.in(scratch);
        for (int seed = 0; seed < SAMPLES; seed++) {
            Files.write(corpus.resolve("sample-" + seed), sampler.sample(new Nonsense(seed)));
        }
        Process jazzer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx128m",
                        "-Djava.awt.headless=true",
                        "-Dfuzz.target=" + name,
                        "-Dfuzz.scratch=" + scratch,
                        "-cp",
                        System.getProperty("java.class.path"),
                        "com.code_intelligence.jazzer.Jazzer",
                        "--target_class=" + Fuzz.class.getName(),
                        "--instrumentation_includes=org.aqualife.**",
                        "--custom_hook_includes=org.aqualife.**",
                        "-max_total_time=" + seconds,
                        "-timeout=25",
                        "-print_final_stats=1",
                        corpus.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        boolean clean = jazzer.waitFor(seconds + GRACE_SECONDS, TimeUnit.SECONDS) && jazzer.exitValue() == 0;
        jazzer.destroyForcibly();
        Matcher runs = Pattern.compile("number_of_executed_units: (\\d+)")
                .matcher(Files.readString(log, StandardCharsets.ISO_8859_1));
        System.out.printf(
                "%-12s %9s inputs  %s%n", name, runs.find() ? runs.group(1) : "?", clean ? "no finding" : "see " + log);
        return clean;
    }

    /** Jazzer calls this once. */
    public static void fuzzerInitialize() {
        target = Targets.valueOf(System.getProperty("fuzz.target")).in(Path.of(System.getProperty("fuzz.scratch")));
    }

    public static void fuzzerTestOneInput(byte[] input) throws Exception {
        target.read(input);
    }
}
