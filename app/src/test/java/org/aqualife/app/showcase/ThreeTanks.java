package org.aqualife.app.showcase;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javax.imageio.ImageIO;
import org.aqualife.app.WindowedTank;

/** Photographs three real tanks on loopback, all in one pulse, at a moment when a large fish is astride two of them. */
public final class ThreeTanks extends AnimationTimer {
    private static final List<String> NAMES = List.of("By the window", "Front desk", "By the door");
    private static final int WIDTH = 720;
    private static final int HEIGHT = 480;
    private static final int BEZEL = 6;
    private static final double MIN_FISH_WIDTH = 0.1 * WIDTH;

    private final List<WindowedTank> tanks = new ArrayList<>();
    private final CompletableFuture<BufferedImage> picture = new CompletableFuture<>();

    /** The arguments are a folder to work in, and the PNG file to write. */
    public static void main(String[] arguments) throws Exception {
        Platform.startup(() -> Platform.setImplicitExit(false));
        Path folder = Files.createTempDirectory(Path.of(arguments[0]), "three-tanks");
        String world = UUID.randomUUID().toString();
        ThreeTanks camera = new ThreeTanks();
        try {
            for (int i = 0; i < NAMES.size(); i++) {
                camera.tanks.add(new WindowedTank(
                                folder.resolve("tank-" + i),
                                "--name=" + NAMES.get(i),
                                "--world=" + world,
                                "--position=" + (i + 1),
                                "--fish=14",
                                "--window=" + WIDTH + "x" + HEIGHT + "+0+0")
                        .show());
            }
            Platform.runLater(camera::start);
            Path file = Path.of(arguments[1]).toAbsolutePath();
            Files.createDirectories(file.getParent());
            ImageIO.write(camera.picture.get(3, TimeUnit.MINUTES), "png", file.toFile());
        } finally {
            camera.tanks.forEach(WindowedTank::close);
            Platform.exit();
        }
    }

    @Override
    public void handle(long pulseNanos) {
        boolean settled = NAMES.get(2).equals(tanks.get(1).snapshot().right())
                && tanks.stream()
                        .noneMatch(tank ->
                                tank.stage().getScene().lookup("#controls").isVisible());
        if (settled && (isCrossing(tanks.get(0), tanks.get(1)) || isCrossing(tanks.get(1), tanks.get(2)))) {
            stop();
            picture.complete(photograph());
        }
    }

    private static boolean isCrossing(WindowedTank left, WindowedTank right) {
        return left.fishShown().stream().anyMatch(fish -> {
            Node twin = right.stage().getScene().lookup("#" + fish.getId());
            return twin != null && isHalvedAt(fish, WIDTH) && isHalvedAt(twin, 0);
        });
    }

    private static boolean isHalvedAt(Node fish, double edge) {
        Bounds bounds = fish.getBoundsInParent();
        return bounds.getWidth() >= MIN_FISH_WIDTH && Math.abs(bounds.getCenterX() - edge) < 0.08 * bounds.getWidth();
    }

    private BufferedImage photograph() {
        BufferedImage wall = new BufferedImage(
                tanks.size() * (WIDTH + BEZEL) + BEZEL, HEIGHT + 2 * BEZEL, BufferedImage.TYPE_INT_RGB);
        Graphics2D brush = wall.createGraphics();
        brush.setColor(new Color(0x11161c));
        brush.fillRect(0, 0, wall.getWidth(), wall.getHeight());
        brush.dispose();
        int[] pixels = new int[WIDTH * HEIGHT];
        for (int i = 0; i < tanks.size(); i++) {
            WritableImage screen = tanks.get(i).stage().getScene().snapshot(null);
            screen.getPixelReader().getPixels(0, 0, WIDTH, HEIGHT, PixelFormat.getIntArgbInstance(), pixels, 0, WIDTH);
            wall.setRGB(BEZEL + i * (WIDTH + BEZEL), BEZEL, WIDTH, HEIGHT, pixels, 0, WIDTH);
        }
        return wall;
    }
}
