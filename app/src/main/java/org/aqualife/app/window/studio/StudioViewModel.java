package org.aqualife.app.window.studio;

import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.aqualife.app.window.shell.DisplayNames;
import org.aqualife.app.window.shell.TextBundle;
import org.aqualife.aquarium.Aquarium;
import org.aqualife.aquarium.Creation;
import org.aqualife.aquarium.fish.Species;
import org.aqualife.imaging.paint.Raster;
import org.aqualife.imaging.picture.PhotoImport;
import org.aqualife.imaging.picture.PictureFormat;
import org.aqualife.imaging.picture.UnusablePictureException;
import org.aqualife.overlay.Bytes;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** The studio's state and what can be done to it. Whatever goes wrong, the drawing stays. */
final class StudioViewModel {
    static final TextBundle TEXTS = new TextBundle(StudioViewModel.class);

    /** Anything smaller, in pixels of the sketch, is a slip of the hand. */
    private static final int MIN_FISH_SIDE = 12;

    enum Tool {
        BRUSH,
        FILL,
        ERASER
    }

    enum BrushSize {
        THIN(9),
        MEDIUM(26),
        THICK(64);

        final int width;

        BrushSize(int width) {
            this.width = width;
        }
    }

    /** A line of text under the drawing. */
    record Notice(String text, boolean problem) {
        static final Notice NONE = new Notice("", false);
    }

    /** Puts a fish into the tank. */
    interface FishCreator {
        CompletableFuture<Creation> hatch(String name, Species template, Bytes picture);
    }

    final ObjectProperty<Tool> tool = new SimpleObjectProperty<>(Tool.BRUSH);
    final ObjectProperty<BrushSize> brushSize = new SimpleObjectProperty<>(BrushSize.MEDIUM);
    final ObjectProperty<Crayon> crayon = new SimpleObjectProperty<>(Crayon.ORANGE);
    final StringProperty name = new SimpleStringProperty("");
    final ObjectProperty<Notice> notice = new SimpleObjectProperty<>(Notice.NONE);
    /** True while a picture is read or a fish is sent; there is one such job at a time. */
    final BooleanProperty busy = new SimpleBooleanProperty();
    /** Grows whenever the sketch has changed. */
    final IntegerProperty revision = new SimpleIntegerProperty();

    private final FishCreator creator;
    private final Executor background;
    private final Executor foreground;
    private Sketch sketch = new Sketch();
    private @Nullable Point2D pen;

    /** Slow work runs on {@code background}. Everything else is called on {@code foreground}. */
    StudioViewModel(FishCreator creator, Executor background, Executor foreground) {
        this.creator = creator;
        this.background = background;
        this.foreground = foreground;
    }

    Sketch sketch() {
        return sketch;
    }

    /** Whoever reaches for a colour wants to paint, not to erase. */
    void choose(Crayon chosen) {
        crayon.set(chosen);
        tool.set(tool.get() == Tool.ERASER ? Tool.BRUSH : tool.get());
    }

    /** Likewise, a size means nothing to the bucket. */
    void choose(BrushSize chosen) {
        brushSize.set(chosen);
        tool.set(tool.get() == Tool.FILL ? Tool.BRUSH : tool.get());
    }

    void choose(Template template) {
        edit(() -> sketch.startFrom(template));
    }

    void undo() {
        edit(sketch::undo);
    }

    void flip() {
        edit(sketch::flip);
    }

    void press(Point2D at) {
        if (busy.get()) {
            return;
        }
        if (tool.get() != Tool.FILL) {
            sketch.remember();
            pen = at;
            drag(at);
        } else if (sketch.fill(at, crayon.get().rgb())) {
            changed();
        } else {
            notice.set(new Notice(TEXTS.get(sketch.template() == Template.FREE ? "leak" : "fillInside"), false));
        }
    }

    void drag(Point2D to) {
        if (pen == null || busy.get()) {
            return;
        }
        if (tool.get() == Tool.ERASER) {
            sketch.erase(pen, to, brushSize.get().width);
        } else {
            sketch.brush(pen, to, brushSize.get().width, crayon.get().rgb());
        }
        pen = to;
        changed();
    }

    void lift() {
        pen = null;
    }

    void importPicture(Path file) {
        if (begin("reading")) {
            var unused = CompletableFuture.supplyAsync(() -> cutOut(file), background)
                    .whenCompleteAsync((picture, failure) -> imported(file, picture, failure), foreground);
        }
    }

    /** Runs {@code whenSwimming} once the fish is in the tank, by when the studio is ready for the next one. */
    void letItSwim(Runnable whenSwimming) {
        Raster fish = sketch.flattened().trimmed();
        if (Math.max(fish.width(), fish.height()) < MIN_FISH_SIDE) {
            notice.set(new Notice(TEXTS.get("nothingDrawn"), true));
        } else if (begin("sending")) {
            String given =
                    name.get().isBlank() ? TEXTS.get("unnamed") : name.get().strip();
            Species species = sketch.template().species();
            var unused = CompletableFuture.supplyAsync(() -> PictureFormat.encode(fish), background)
                    .thenCompose(picture -> creator.hatch(given, species, picture))
                    .whenCompleteAsync((outcome, failure) -> sent(outcome, whenSwimming), foreground);
        }
    }

    private void sent(@Nullable Creation outcome, Runnable whenSwimming) {
        if (!(outcome instanceof Creation.Born)) {
            fail(TEXTS.get(outcome == null ? "noAnswer" : "unborn." + outcome, Aquarium.MAX_MADE));
            return;
        }
        busy.set(false);
        sketch = new Sketch();
        name.set("");
        tool.set(Tool.BRUSH);
        changed();
        whenSwimming.run();
    }

    private void imported(Path file, Raster picture, @Nullable Throwable failure) {
        if (failure == null) {
            busy.set(false);
            edit(() -> sketch.startFrom(picture));
            notice.set(new Notice(TEXTS.get("imported"), false));
            return;
        }
        Logger.debug("Cannot import {}: {}", file, String.valueOf(failure.getCause()));
        var reason = failure.getCause() instanceof UnusablePictureException unusable
                ? unusable.reason()
                : UnusablePictureException.Reason.DAMAGED;
        String fileName = DisplayNames.tidy(String.valueOf(file.getFileName()));
        fail(TEXTS.get(
                "refused." + reason,
                fileName,
                PhotoImport.MAX_MEGABYTES,
                PhotoImport.MAX_MEGAPIXELS,
                PhotoImport.MAX_SIDE));
    }

    private static Raster cutOut(Path file) {
        try {
            return PhotoImport.cutOut(file);
        } catch (UnusablePictureException unusable) {
            throw new CompletionException(unusable);
        }
    }

    private boolean begin(String job) {
        if (busy.get()) {
            return false;
        }
        busy.set(true);
        notice.set(new Notice(TEXTS.get(job), false));
        return true;
    }

    private void fail(String why) {
        busy.set(false);
        notice.set(new Notice(why, true));
    }

    private void edit(Runnable change) {
        if (!busy.get()) {
            lift();
            change.run();
            changed();
        }
    }

    private void changed() {
        notice.set(Notice.NONE);
        revision.set(revision.get() + 1);
    }
}
