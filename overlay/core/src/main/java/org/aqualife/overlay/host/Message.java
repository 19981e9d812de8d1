package org.aqualife.overlay.host;

/**
 * Something that one peer tells another. Each is a record, built from primitives, strings, {@code Bytes}, lists,
 * other records and {@code @Nullable} ones of these. A released message never changes: add a new one.
 */
public interface Message {}
