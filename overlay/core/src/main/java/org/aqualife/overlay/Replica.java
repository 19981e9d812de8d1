package org.aqualife.overlay;

/** An entry that a peer holds for the world, with its content if it stands for a block. */
public record Replica(Entry entry, Bytes content) {}
