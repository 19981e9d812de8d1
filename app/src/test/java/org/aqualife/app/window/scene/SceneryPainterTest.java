package org.aqualife.app.window.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.aqualife.aquarium.water.Snapshot;
import org.aqualife.imaging.reef.Scenery;
import org.junit.jupiter.api.Test;

class SceneryPainterTest {
    private static final Snapshot REEF = new Snapshot(List.of(), 0, 1, "Reef", 1, null, null, true);

    private final Queue<Runnable> jobs = new ArrayDeque<>();
    private final SceneryPainter painter = new SceneryPainter(jobs::add);

    @Test
    void aSketchComesFirstAndThenOnlyTheLatestSize() {
        for (int width = 400; width <= 480; width += 20) {
            assertThat(painter.poll(REEF, width, 270)).isEmpty();
        }
        assertThat(jobs).hasSize(1);

        jobs.remove().run();
        assertThat(painter.poll(REEF, 480, 270).orElseThrow().width()).isLessThan(400);
        jobs.remove().run();
        assertThat(painter.poll(REEF, 480, 270)).map(Scenery::width).contains(480);

        assertThat(painter.poll(REEF, 480, 270)).isEmpty();
        assertThat(jobs).isEmpty();
    }

    @Test
    void nothingIsPaintedForATankThatHasNotStarted() {
        painter.poll(new Snapshot(List.of(), 0, 1, "", 0, null, null, true), 480, 270);

        assertThat(jobs).isEmpty();
    }
}
