package org.aqualife.overlay.lab.experiment;

import java.util.function.Consumer;

/**
 * What an experiment is run with.
 *
 * @param small whether to shrink it to a second or two, as the tests do
 * @param progress takes a line now and then during a long run
 */
public record Setup(long seed, boolean small, Consumer<String> progress) {
    public static Setup small(long seed) {
        return new Setup(seed, true, line -> {});
    }

    public <T> T size(T ifSmall, T ifFull) {
        return small ? ifSmall : ifFull;
    }
}
