package org.aqualife.app.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.aqualife.overlay.testkit.sim.Seeds;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The fuzzer's targets, under seeded mutations. */
class DecodersTest {
    private static final int INPUTS = 120;

    @ParameterizedTest
    @EnumSource
    void aDamagedInputIsRefusedOrReadAndNothingIsThrown(Targets decoder, @TempDir Path folder) {
        Target target = decoder.in(folder);
        Seeds.each(1, seed -> {
            Nonsense values = new Nonsense(seed);
            Set<Boolean> outcomes = new HashSet<>();
            for (int i = 0; i < INPUTS; i++) {
                byte[] input = damage(target.sample(values), i % 4, values.random());
                try {
                    outcomes.add(target.read(input));
                } catch (Exception | AssertionError fault) {
                    throw new AssertionError(
                            decoder + " failed on " + HexFormat.of().formatHex(input), fault);
                }
            }
            assertThat(outcomes).as("some are accepted, and some refused").hasSize(2);
        });
    }

    private static byte[] damage(byte[] sample, int changes, RandomGenerator random) {
        byte[] input = sample;
        for (int i = 0; i < changes && input.length > 0; i++) {
            int at = random.nextInt(input.length);
            switch (random.nextInt(5)) {
                case 0 -> input = Arrays.copyOf(input, random.nextInt(input.length + 8));
                case 1 -> input[at] = (byte) random.nextInt();
                case 2 -> input[at] = (byte) (random.nextInt(2) - 1);
                default -> input[at] = (byte) (input[at] ^ (1 << random.nextInt(8)));
            }
        }
        return input;
    }
}
