package org.aqualife.overlay;

/**
 * What the {@link Store} knows under one name: a small value that can be replaced, or the size of a block.
 *
 * @param blockSize 0 unless this entry stands for a block
 * @param rank 0 for an entry that must be kept. A root keeps only {@link Store#MAX_EXPENDABLE} others, those of the
 *     highest rank, which is how records of deletion stay bounded.
 */
public record Entry(Hash name, Version version, Bytes value, int blockSize, long rank) {
    public Entry {
        if (value.size() > Store.MAX_VALUE) {
            throw new IllegalArgumentException("a value of " + value + " is over the limit of " + Store.MAX_VALUE);
        }
        if (blockSize < 0 || blockSize > Store.MAX_BLOCK) {
            throw new IllegalArgumentException("a block has 1 to " + Store.MAX_BLOCK + " bytes, not " + blockSize);
        }
    }

    public static Entry of(Hash name, Version version, Bytes value) {
        return new Entry(name, version, value, 0, 0);
    }

    public static Entry forBlock(Bytes content) {
        if (content.size() == 0) {
            throw new IllegalArgumentException("a block cannot be empty");
        }
        return new Entry(Hash.of(content), Version.BLOCK, Bytes.EMPTY, content.size(), 0);
    }

    public boolean isBlock() {
        return blockSize > 0;
    }
}
