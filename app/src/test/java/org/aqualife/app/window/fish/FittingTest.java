package org.aqualife.app.window.fish;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.aqualife.app.picture.PictureFormat;
import org.aqualife.app.window.paint.Raster;
import org.aqualife.aquarium.fish.Look;
import org.aqualife.aquarium.fish.Species;
import org.aqualife.aquarium.water.Pose;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Hash;
import org.junit.jupiter.api.Test;

class FittingTest {
    private static final int LENGTH = 60;

    private final Raster picture = redPicture();
    private final Bytes encoded = PictureFormat.encode(picture);
    private final Look look = Look.drawn(Species.TANG, Hash.of(encoded), new Random(1));
    private final List<CompletableFuture<Optional<Bytes>>> requests = new ArrayList<>();
    private final Fitting fitting = new Fitting(look, this::request, Runnable::run, 0);

    @Test
    void aFishWaitsBrieflyForItsPictureRatherThanShowAnotherSkin() {
        assertThat(fitting.poll(LENGTH, 0)).isEmpty();
        requests.get(0).complete(Optional.of(encoded));

        assertThat(pixels(fitting.poll(LENGTH, 10).orElseThrow())).isEqualTo(inItsPicture());
        assertThat(fitting.poll(LENGTH, 60_000)).isEmpty();
        assertThat(requests).hasSize(1);
    }

    @Test
    void aFishWearsItsSpeciesUntilAMissingPictureTurnsUp() {
        fitting.poll(LENGTH, 0);
        requests.get(0).complete(Optional.empty());
        assertThat(pixels(fitting.poll(LENGTH, Fitting.PATIENCE_MILLIS).orElseThrow()))
                .isEqualTo(asItsSpecies());

        long later = Fitting.PATIENCE_MILLIS + Fitting.FIRST_RETRY_MILLIS;
        fitting.poll(LENGTH, later - 1);
        assertThat(requests).hasSize(1);
        fitting.poll(LENGTH, later);
        requests.get(1).complete(Optional.of(encoded));

        assertThat(pixels(fitting.poll(LENGTH, later).orElseThrow()))
                .isEqualTo(inItsPicture())
                .isNotEqualTo(asItsSpecies());
    }

    @Test
    void aFishWithABadPictureWearsItsSpecies() {
        fitting.poll(LENGTH, 0);
        requests.get(0).complete(Optional.of(Bytes.ofText("\1 is no picture")));

        assertThat(pixels(fitting.poll(LENGTH, 10).orElseThrow())).isEqualTo(asItsSpecies());
    }

    @Test
    void aNewLengthBringsANewFigureFromTheSamePicture() {
        fitting.poll(LENGTH, 0);
        requests.get(0).complete(Optional.of(encoded));
        fitting.poll(LENGTH, 10);

        assertThat(fitting.poll(2 * LENGTH, 20).orElseThrow().maxLength()).isEqualTo(2 * LENGTH);
        assertThat(requests).hasSize(1);
    }

    private CompletableFuture<Optional<Bytes>> request() {
        CompletableFuture<Optional<Bytes>> request = new CompletableFuture<>();
        requests.add(request);
        return request;
    }

    private int[] inItsPicture() {
        return pixels(new Figure(look, Optional.of(picture), LENGTH));
    }

    private int[] asItsSpecies() {
        return pixels(new Figure(look, LENGTH));
    }

    private static int[] pixels(Figure figure) {
        Rectangle area = figure.draw(new Figure.Placing(new Pose(0, 0, 0, 0, 0, 0, 0), 0, 0, LENGTH, 0, 0));
        return figure.frame().crop(new Rectangle(area.getSize())).pixels();
    }

    private static Raster redPicture() {
        Raster red = new Raster(40, 20);
        Arrays.fill(red.pixels(), 0xffff0000);
        return red;
    }
}
