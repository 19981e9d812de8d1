package org.aqualife.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.aqualife.bench.rival.BareWindow;
import org.aqualife.overlay.lab.report.Sample;
import org.aqualife.overlay.lab.report.Table;
import org.aqualife.overlay.testkit.lan.HostProcess;
import org.aqualife.overlay.testkit.lan.Lan;

/** A default tank beside a bare JavaFX window, in software rendering. Both are judged from outside, by the screen. */
final class WindowBench implements Benchmark {
    private static final int FISH = 12;
    private static final long WARM_UP_MILLIS = 15_000;
    private static final long MEASURED_MILLIS = 10_000;
    private static final long POLL_MILLIS = 5;

    private final Programs programs;
    private final Path parent;
    private final Sample bareLaunch = new Sample();
    private final Sample tankLaunch = new Sample();
    private final Sample bareLoad = new Sample();
    private final Sample tankLoad = new Sample();
    private final Sample minimisedLoad = new Sample();

    WindowBench(Programs programs, Path parent) {
        this.programs = programs;
        this.parent = parent;
    }

    @Override
    public void run() throws IOException {
        Path folder = Files.createTempDirectory(parent, "window-");
        try (Lan lan = new Lan()) {
            Display display = new Display(lan.addSubnet("a", 1).get(0), folder);
            HostProcess bare = launch(display, programs.bareWindow(FISH), bareLaunch);
            bareLoad.add(percentOfACore(bare));
            bare.kill();
            Clock.await("an empty screen", POLL_MILLIS, () -> !display.showsWater());

            String size = "--window=" + BareWindow.WIDTH + "x" + BareWindow.HEIGHT + "+0+0";
            HostProcess tank = launch(
                    display,
                    programs.tank("tank", folder.resolve("tank"), folder.resolve("events"), List.of(size)),
                    tankLaunch);
            tankLoad.add(percentOfACore(tank));
            display.minimiseActiveWindow();
            minimisedLoad.add(percentOfACore(tank));
        }
    }

    private static HostProcess launch(Display display, List<String> command, Sample seconds) {
        long start = Clock.now();
        HostProcess process = display.start(command);
        Clock.await("the first frame", POLL_MILLIS, display::showsWater);
        seconds.add((Clock.now() - start) / 1000.0);
        return process;
    }

    private static double percentOfACore(HostProcess process) {
        Clock.pause(WARM_UP_MILLIS);
        double before = Usage.processorSeconds(process);
        Clock.pause(MEASURED_MILLIS);
        return (Usage.processorSeconds(process) - before) * 100_000 / MEASURED_MILLIS;
    }

    @Override
    public Table table() {
        Table table = new Table(
                "window",
                "A window of 1280x720 with 12 fish, in software rendering",
                "Measure",
                "Bare JavaFX",
                "Aqualife",
                "Target");
        table.add(
                "Launch to first frame, s",
                bareLaunch,
                tankLaunch,
                Target.ratio(tankLaunch, bareLaunch.median(), "bare", 1.3));
        table.add("Processor, % of a core", bareLoad, tankLoad, Target.ratio(tankLoad, bareLoad.median(), "bare", 1.5));
        table.add("Minimised, % of a core", "", minimisedLoad, Target.atMost(minimisedLoad.median(), 3));
        return table;
    }
}
