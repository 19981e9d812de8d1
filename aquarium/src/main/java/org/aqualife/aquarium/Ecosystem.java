package org.aqualife.aquarium;

public enum Ecosystem {
    /** No fish is born or dies by itself. */
    CALM,
    WILD
}
