package org.aqualife.aquarium.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.aqualife.aquarium.saving.NewerFormatException;
import org.aqualife.aquarium.saving.SavedState;
import org.aqualife.aquarium.saving.Saver;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Entry;
import org.aqualife.overlay.Replica;
import org.junit.jupiter.api.Test;

class SaverTest {
    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private final MemoryDisk disk = new MemoryDisk(waiting::add, Runnable::run) {
        @Override
        public boolean isBehind() {
            return waiting.size() >= 3;
        }
    };

    @Test
    void blocksWaitOutsideADiskThatIsBehindAndAreAllWrittenInTheEnd() throws NewerFormatException {
        List<Replica> blocks = IntStream.range(0, 50)
                .mapToObj(number -> Bytes.ofText("block " + number))
                .map(content -> new Replica(Entry.forBlock(content), content))
                .toList();

        new Saver(SavedState.load(disk)).saveReplicas(blocks);

        while (!waiting.isEmpty()) {
            assertThat(waiting).hasSizeLessThanOrEqualTo(4);
            waiting.remove().run();
        }
        assertThat(SavedState.load(disk).replicas()).containsExactlyInAnyOrderElementsOf(blocks);
        assertThat(disk.damaged()).isEmpty();
    }
}
