package org.aqualife.aquarium.saving;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Entry;
import org.aqualife.overlay.Replica;
import org.junit.jupiter.api.Test;

class SaverTest implements Disk {
    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private final Map<String, Bytes> files = new TreeMap<>();

    @Test
    void blocksWaitOutsideADiskThatIsBehindAndAreAllWrittenInTheEnd() throws NewerFormatException {
        List<Replica> blocks = IntStream.range(0, 50)
                .mapToObj(number -> Bytes.ofText("block " + number))
                .map(content -> new Replica(Entry.forBlock(content), content))
                .toList();

        new Saver(SavedState.load(this)).saveReplicas(blocks);

        while (!waiting.isEmpty()) {
            assertThat(waiting).hasSizeLessThanOrEqualTo(4);
            waiting.remove().run();
        }
        assertThat(SavedState.load(this).replicas()).containsExactlyInAnyOrderElementsOf(blocks);
    }

    @Override
    public boolean isBehind() {
        return waiting.size() >= 3;
    }

    @Override
    public void write(String name, Bytes content, Runnable done) {
        waiting.add(() -> {
            files.put(name, content);
            done.run();
        });
    }

    @Override
    public List<String> names() {
        return List.copyOf(files.keySet());
    }

    @Override
    public Optional<Bytes> read(String name) {
        return Optional.ofNullable(files.get(name));
    }

    @Override
    public void setAside(String name, String damage) {
        throw new AssertionError(name + ": " + damage);
    }

    @Override
    public void delete(String name) {
        files.remove(name);
    }
}
