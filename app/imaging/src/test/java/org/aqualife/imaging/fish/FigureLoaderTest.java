package org.aqualife.imaging.fish;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.aqualife.aquarium.fish.Look;
import org.aqualife.aquarium.fish.Species;
import org.aqualife.aquarium.water.Pose;
import org.aqualife.imaging.paint.Raster;
import org.aqualife.imaging.picture.PictureFormat;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Hash;
import org.junit.jupiter.api.Test;

class FigureLoaderTest {
    private static final int LENGTH = 60;

    private final Raster picture = redPicture();
    private final Bytes encoded = PictureFormat.encode(picture);
    private final Look look = Look.drawn(Species.TANG, Hash.of(encoded), new Random(1));
    private final List<CompletableFuture<Optional<Bytes>>> requests = new ArrayList<>();
    private final FigureLoader loader = new FigureLoader(look, this::request, Runnable::run, 0);

    @Test
    void aFishWaitsBrieflyForItsPictureRatherThanShowAnotherSkin() {
        assertThat(loader.poll(LENGTH, 0)).isEmpty();
        requests.get(0).complete(Optional.of(encoded));

        assertThat(pixels(loader.poll(LENGTH, 10).orElseThrow())).isEqualTo(inItsPicture());
        assertThat(loader.poll(LENGTH, 60_000)).isEmpty();
        assertThat(requests).hasSize(1);
    }

    @Test
    void aFishWearsItsSpeciesUntilAMissingPictureTurnsUp() {
        loader.poll(LENGTH, 0);
        requests.get(0).complete(Optional.empty());
        assertThat(pixels(loader.poll(LENGTH, FigureLoader.PICTURE_WAIT_MILLIS).orElseThrow()))
                .isEqualTo(asItsSpecies());

        long later = FigureLoader.PICTURE_WAIT_MILLIS + FigureLoader.FIRST_RETRY_MILLIS;
        loader.poll(LENGTH, later - 1);
        assertThat(requests).hasSize(1);
        loader.poll(LENGTH, later);
        requests.get(1).complete(Optional.of(encoded));

        assertThat(pixels(loader.poll(LENGTH, later).orElseThrow()))
                .isEqualTo(inItsPicture())
                .isNotEqualTo(asItsSpecies());
    }

    @Test
    void aFishWithABadPictureWearsItsSpecies() {
        loader.poll(LENGTH, 0);
        requests.get(0).complete(Optional.of(Bytes.ofText("\1 is no picture")));

        assertThat(pixels(loader.poll(LENGTH, 10).orElseThrow())).isEqualTo(asItsSpecies());
    }

    @Test
    void aNewLengthBringsANewFigureFromTheSamePicture() {
        loader.poll(LENGTH, 0);
        requests.get(0).complete(Optional.of(encoded));
        loader.poll(LENGTH, 10);

        assertThat(loader.poll(2 * LENGTH, 20).orElseThrow().maxLength()).isEqualTo(2 * LENGTH);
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
