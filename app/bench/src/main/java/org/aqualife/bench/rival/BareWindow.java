package org.aqualife.bench.rival;

import java.util.List;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.image.ImageView;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.stage.Stage;

/** The least that JavaFX needs to move sprites over a blue window: one cached image, and no scenery. */
public final class BareWindow {
    public static final int WIDTH = 1280;
    public static final int HEIGHT = 720;

    /** About the size of a fish in a window of this size. */
    private static final int SPRITE_WIDTH = 128;

    private static final int SPRITE_HEIGHT = 64;
    private static final double SECONDS_TO_CROSS = 30;

    private BareWindow() {}

    /** Takes the number of sprites. */
    public static void main(String[] args) {
        Platform.startup(() -> show(Integer.parseInt(args[0])));
    }

    private static void show(int count) {
        WritableImage oval = new WritableImage(SPRITE_WIDTH, SPRITE_HEIGHT);
        for (int y = 0; y < SPRITE_HEIGHT; y++) {
            for (int x = 0; x < SPRITE_WIDTH; x++) {
                boolean inside = Math.hypot(2.0 * x / SPRITE_WIDTH - 1, 2.0 * y / SPRITE_HEIGHT - 1) < 1;
                oval.getPixelWriter().setArgb(x, y, inside ? 0xffff9933 : 0);
            }
        }
        List<ImageView> sprites =
                Stream.generate(() -> new ImageView(oval)).limit(count).toList();
        Stage stage = new Stage();
        stage.setScene(new Scene(new Group(List.copyOf(sprites)), WIDTH, HEIGHT, Color.STEELBLUE));
        stage.setX(0);
        stage.setY(0);
        stage.show();
        new AnimationTimer() {
            @Override
            public void handle(long nanos) {
                double crossings = nanos / 1e9 / SECONDS_TO_CROSS;
                for (int i = 0; i < count; i++) {
                    // Steps of an irrational size scatter them evenly.
                    double across = (i * Math.E + crossings) % 1;
                    sprites.get(i).setTranslateX((i % 2 == 0 ? across : 1 - across) * (WIDTH - SPRITE_WIDTH));
                    sprites.get(i)
                            .setTranslateY(
                                    (i + 0.5) / count * (HEIGHT - SPRITE_HEIGHT) + 10 * Math.sin(20 * crossings + i));
                }
            }
        }.start();
    }
}
