package org.aqualife.app.showcase;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.image.ImageView;
import org.aqualife.app.WindowedTank;

/**
 * Measures the frame rate of a real tank's window with 100 fish at 1280 by 720. A frame counts only if the fish have
 * moved in it. JavaFX starts no pulse's drawing before the last one's is done, so these frames do reach the screen.
 */
public final class FrameRate extends AnimationTimer {
    private static final long WARM_UP_NANOS = 12_000_000_000L;
    private static final long MEASURING_NANOS = 20_000_000_000L;

    private final WindowedTank tank;
    private final long startNanos = System.nanoTime();
    private final List<Long> frames = new ArrayList<>();
    private final CompletableFuture<String> result = new CompletableFuture<>();
    private List<ImageView> fish = List.of();
    private double lastLayout;

    private FrameRate(WindowedTank tank) {
        this.tank = tank;
    }

    /** The arguments are a folder to work in, and any further options of the tank. */
    public static void main(String[] arguments) throws Exception {
        Platform.startup(() -> {});
        Path folder = Files.createTempDirectory(Path.of(arguments[0]), "frame-rate");
        List<String> options =
                new ArrayList<>(List.of("--fish=100", "--window=1280x720+0+0", "--world=" + UUID.randomUUID()));
        options.addAll(List.of(arguments).subList(1, arguments.length));
        try (WindowedTank tank = new WindowedTank(folder, options.toArray(String[]::new)).show()) {
            FrameRate meter = new FrameRate(tank);
            Platform.runLater(meter::start);
            System.out.println(meter.result.get());
        } finally {
            Platform.exit();
        }
    }

    @Override
    public void handle(long pulseNanos) {
        long now = System.nanoTime() - startNanos;
        if (now < WARM_UP_NANOS) {
            // In the background, a window without a graphics card halves its rate on purpose.
            tank.stage().requestFocus();
            return;
        }
        if (frames.size() % 60 == 0) {
            fish = tank.fishShown();
        }
        double layout = fish.stream()
                .mapToDouble(one -> one.getX() + Math.PI * one.getY())
                .sum();
        if (layout != lastLayout) {
            lastLayout = layout;
            frames.add(now);
        }
        if (now >= WARM_UP_NANOS + MEASURING_NANOS) {
            stop();
            result.complete(report());
        }
    }

    private String report() {
        List<Double> gaps = new ArrayList<>();
        for (int i = 1; i < frames.size(); i++) {
            gaps.add((frames.get(i) - frames.get(i - 1)) / 1e6);
        }
        gaps.sort(null);
        if (gaps.isEmpty()) {
            return "No fish moved.";
        }
        return "%.1f fps with %d fish at %.0fx%.0f, %s; frame time: median %.1f ms, 99th percentile %.1f ms"
                .formatted(
                        gaps.size() * 1e9 / MEASURING_NANOS,
                        fish.size(),
                        tank.stage().getScene().getWidth(),
                        tank.stage().getScene().getHeight(),
                        tank.stage().isFocused() ? "focused" : "NOT focused",
                        gaps.get(gaps.size() / 2),
                        gaps.get(gaps.size() * 99 / 100));
    }
}
