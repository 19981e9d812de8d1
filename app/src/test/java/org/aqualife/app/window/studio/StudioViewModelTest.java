package org.aqualife.app.window.studio;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.aqualife.app.window.studio.StudioViewModel.Notice;
import org.aqualife.app.window.studio.StudioViewModel.Tool;
import org.aqualife.aquarium.Creation;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.Species;
import org.aqualife.imaging.paint.Argb;
import org.aqualife.imaging.picture.PictureFormat;
import org.aqualife.imaging.picture.UnusablePictureException.Reason;
import org.aqualife.overlay.Bytes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StudioViewModelTest {
    private record Order(String name, Species template, Bytes picture) {}

    private final List<Order> orders = new ArrayList<>();
    private final CompletableFuture<Creation> answer = new CompletableFuture<>();
    private final Queue<Runnable> slowWork = new ArrayDeque<>();
    private final StudioViewModel model = new StudioViewModel(
            (name, template, picture) -> {
                orders.add(new Order(name, template, picture));
                return answer;
            },
            slowWork::add,
            Runnable::run);
    private int swimming;

    @TempDir
    Path folder;

    @Test
    void onATemplateTheBrushStaysInsideTheFish() {
        stroke(400, 0, 400, 599);

        assertThat(pixel(400, 300)).isEqualTo(opaque(Crayon.ORANGE));
        assertThat(pixel(400, 20)).isZero();
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "FREE")
    void fillingATemplatesBodyLeavesItsFinsWhite(Template template) {
        model.choose(template);
        long white = count(0xffffffff);

        fill(330, 305);

        assertThat(count(opaque(Crayon.ORANGE))).isGreaterThan(white / 4);
        assertThat(count(0xffffffff)).isGreaterThan(white / 10);
    }

    @Test
    void onABlankPageOnlyAClosedShapeCanBeFilled() {
        model.choose(Template.FREE);
        stroke(200, 100, 600, 100, 600, 400, 200, 400);
        fill(400, 250);
        assertThat(pixel(400, 250)).isZero();
        assertThat(model.notice.get().text()).contains("closed shape");

        model.tool.set(Tool.BRUSH);
        stroke(200, 400, 200, 100);
        fill(400, 250);

        assertThat(pixel(400, 250)).isEqualTo(opaque(Crayon.ORANGE));
        assertThat(pixel(100, 250)).isZero();
    }

    @Test
    void theEraserLeavesWhiteOnATemplateAndWaterOnABlankPage() {
        stroke(300, 300, 500, 300);
        model.tool.set(Tool.ERASER);
        stroke(400, 300);
        assertThat(pixel(400, 300)).isEqualTo(0xffffffff);

        model.choose(Template.FREE);
        model.choose(Crayon.RED);
        stroke(300, 300, 500, 300);
        model.tool.set(Tool.ERASER);
        stroke(400, 300);
        assertThat(List.of(pixel(320, 300), pixel(400, 300))).containsExactly(opaque(Crayon.RED), 0);
    }

    @Test
    void choosingEvenTheCurrentSizePutsTheBucketDown() {
        model.tool.set(Tool.FILL);

        model.choose(model.brushSize.get());

        assertThat(model.tool.get()).isEqualTo(Tool.BRUSH);
    }

    @Test
    void undoTakesBackAWholeStrokeAndAChangeOfTemplate() {
        int[] untouched = model.sketch().flattened().pixels();
        stroke(300, 250, 400, 300, 500, 250);
        int[] painted = model.sketch().flattened().pixels();
        model.choose(Template.SHARK);

        model.undo();
        assertThat(model.sketch().flattened().pixels()).isEqualTo(painted).isNotEqualTo(untouched);
        model.undo();
        assertThat(model.sketch().flattened().pixels()).isEqualTo(untouched);
        assertThat(model.sketch().canUndo()).isFalse();
    }

    @Test
    void undoForgetsTheOldestStepsFirst() {
        for (int i = 0; i <= Sketch.MAX_UNDO; i++) {
            stroke(i == 0 ? 300 : 450, 300);
        }
        while (model.sketch().canUndo()) {
            model.undo();
        }

        assertThat(List.of(pixel(300, 300), pixel(450, 300))).containsExactly(opaque(Crayon.ORANGE), 0xffffffff);
    }

    @Test
    void anImportedPhotoCanBeFlipped() throws Exception {
        model.importPicture(Path.of("src/test/resources/drawing.jpg"));
        finishSlowWork();
        int head = pixel(120, 380);
        assertThat((head >> 16 & 0xff) - (head & 0xff)).isGreaterThan(180);

        model.flip();

        assertThat(pixel(Sketch.WIDTH - 1 - 120, 380)).isEqualTo(head);
    }

    @Test
    void aRefusedFileIsNamedAndTheDrawingStays() throws Exception {
        stroke(400, 300);

        model.importPicture(Files.writeString(folder.resolve("{0} notes.png"), "These are only words."));
        finishSlowWork();

        assertThat(model.notice.get()).isEqualTo(new Notice("“{0} notes.png” is not a PNG or JPEG picture.", true));
        assertThat(pixel(400, 300)).isEqualTo(opaque(Crayon.ORANGE));
        assertThat(model.busy.get()).isFalse();
    }

    @ParameterizedTest
    @EnumSource
    void everyRefusalHasWords(Reason reason) {
        assertThat(StudioViewModel.TEXTS.get("refused." + reason, "fish.png", 1, 2, 3))
                .contains("fish.png")
                .doesNotContain("{");
    }

    @Test
    void aDoubleClickSendsOneFishAndTheStudioStartsAfresh() {
        model.choose(Template.PUFFERFISH);
        fill(330, 305);
        model.name.set(" Bubbles ");

        letItSwim();
        letItSwim();
        answer.complete(new Creation.Born(Fish.hatch(new Random(1), 1, "Home")));

        assertThat(orders).singleElement().satisfies(order -> {
            assertThat(order.name).isEqualTo("Bubbles");
            assertThat(order.template).isEqualTo(Species.PUFFERFISH);
            assertThat(PictureFormat.decode(order.picture).orElseThrow().pixels())
                    .contains(opaque(Crayon.ORANGE));
        });
        assertThat(swimming).isOne();
        assertThat(model.name.get()).isEmpty();
        assertThat(model.sketch().canUndo()).isFalse();
    }

    @Test
    void whenTheTankDoesNotAnswerTheDrawingAndItsNameStay() {
        stroke(400, 300);
        model.name.set("Bubbles");

        letItSwim();
        answer.completeExceptionally(new IllegalStateException());

        assertThat(model.notice.get().problem()).isTrue();
        assertThat(swimming).isZero();
        assertThat(model.name.get()).isEqualTo("Bubbles");
        assertThat(pixel(400, 300)).isEqualTo(opaque(Crayon.ORANGE));
        assertThat(model.busy.get()).isFalse();
    }

    @ParameterizedTest
    @EnumSource
    void aRefusalByTheTankIsPutIntoWordsAndTheDrawingStays(Creation.Refused refusal) {
        stroke(400, 300);

        letItSwim();
        answer.complete(refusal);

        assertThat(model.notice.get().problem()).isTrue();
        assertThat(swimming).isZero();
        assertThat(pixel(400, 300)).isEqualTo(opaque(Crayon.ORANGE));
    }

    @Test
    void anEmptyPageDoesNotSwim() {
        model.choose(Template.FREE);

        letItSwim();

        assertThat(orders).isEmpty();
        assertThat(model.notice.get()).isEqualTo(new Notice("Draw a fish first.", true));
    }

    private void letItSwim() {
        model.letItSwim(() -> swimming++);
        finishSlowWork();
    }

    private void finishSlowWork() {
        while (!slowWork.isEmpty()) {
            slowWork.remove().run();
        }
    }

    private void stroke(int... points) {
        model.press(new Point2D.Double(points[0], points[1]));
        for (int i = 2; i < points.length; i += 2) {
            model.drag(new Point2D.Double(points[i], points[i + 1]));
        }
        model.lift();
    }

    private void fill(int x, int y) {
        model.tool.set(Tool.FILL);
        stroke(x, y);
    }

    private int pixel(int x, int y) {
        return model.sketch().paint().pixels()[y * Sketch.WIDTH + x];
    }

    private long count(int colour) {
        return Arrays.stream(model.sketch().flattened().pixels())
                .filter(pixel -> pixel == colour)
                .count();
    }

    private static int opaque(Crayon crayon) {
        return Argb.OPAQUE | crayon.rgb();
    }
}
