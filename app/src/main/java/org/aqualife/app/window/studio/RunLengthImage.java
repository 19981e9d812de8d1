package org.aqualife.app.window.studio;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aqualife.imaging.paint.Raster;

/** A copy of a raster as runs of one colour, which for a drawing takes a few hundredths of the memory. */
final class RunLengthImage {
    private final int[] starts;
    private final int[] colours;

    RunLengthImage(Raster raster) {
        int[] pixels = raster.pixels();
        starts = IntStream.range(0, pixels.length)
                .filter(at -> at == 0 || pixels[at] != pixels[at - 1])
                .toArray();
        colours = Arrays.stream(starts).map(at -> pixels[at]).toArray();
    }

    /** Overwrites a raster of the same size. */
    void restore(Raster raster) {
        int[] pixels = raster.pixels();
        for (int run = 0; run < starts.length; run++) {
            Arrays.fill(pixels, starts[run], run + 1 < starts.length ? starts[run + 1] : pixels.length, colours[run]);
        }
    }
}
