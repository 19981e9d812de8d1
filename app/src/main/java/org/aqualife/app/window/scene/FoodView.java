package org.aqualife.app.window.scene;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.scene.Group;
import javafx.scene.paint.Color;
import javafx.scene.shape.Polygon;
import org.aqualife.aquarium.water.Food;

/** Shows the food in the water: fluttering flakes, and faint specks of plankton. */
final class FoodView extends Group {
    private static final List<Color> COLOURS =
            List.of(Color.web("#ffb347"), Color.web("#ffe08a"), Color.web("#f2784b"));
    private static final Color PLANKTON = Color.web("#d8ffe0", 0.55);
    /** Fish are shown a moment late, so an eaten flake lingers until the mouth has reached it. */
    private static final double FADE_MILLIS = 2 * Playback.DELAY_MILLIS;

    private final Map<Long, Polygon> flakes = new HashMap<>();
    private double lastMillis;

    FoodView() {
        setId("food");
    }

    void show(List<Food> food, double millis, int width, int height) {
        Set<Long> present = new HashSet<>();
        for (Food each : food) {
            present.add(each.id());
            Polygon flake = flakes.computeIfAbsent(each.id(), id -> add(each));
            double size = Math.min(width, 2.0 * height) * (each.natural() ? 0.0016 : 0.0052);
            double phase = millis / 520 + 2.4 * each.id();
            flake.setTranslateX((double) each.x() * width + 0.6 * size * Math.sin(phase));
            flake.setTranslateY((double) each.y() * height);
            flake.setScaleX(size);
            flake.setScaleY(size * (0.7 + 0.3 * Math.sin(1.3 * phase)));
            flake.setRotate(70.0 * each.id() + 25 * Math.cos(phase));
        }
        double faded = (millis - lastMillis) / FADE_MILLIS;
        lastMillis = millis;
        flakes.forEach((id, flake) -> flake.setOpacity(present.contains(id) ? 1 : flake.getOpacity() - faded));
        flakes.values()
                .removeIf(flake -> flake.getOpacity() <= 0 && getChildren().remove(flake));
    }

    private Polygon add(Food food) {
        Polygon flake = new Polygon(-1, -0.3, -0.3, -0.9, 0.8, -0.6, 1, 0.3, 0.1, 0.9, -0.7, 0.6);
        flake.setFill(food.natural() ? PLANKTON : COLOURS.get(Math.floorMod(food.id(), COLOURS.size())));
        getChildren().add(flake);
        return flake;
    }
}
