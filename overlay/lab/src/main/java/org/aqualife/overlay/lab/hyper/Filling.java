package org.aqualife.overlay.lab.hyper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The order in which unused ids are handed out. */
enum Filling {
    /** Section 4.1. */
    RANDOM("At random"),
    /** Section 4.3: one spoke through all the rings, and then the spoke beside it. */
    RADIAL("Radially"),
    /** Section 4.3: from the innermost ring outwards. */
    RING_BY_RING("Ring by ring");

    final String title;

    Filling(String title) {
        this.title = title;
    }

    List<Long> order(Rings rings, RandomGenerator random) {
        List<Long> ids = IntStream.range(0, rings.slots())
                .mapToObj(turn -> this == RADIAL
                        ? rings.id(turn % rings.count(), turn / rings.count())
                        : rings.id(turn / rings.size(), turn % rings.size()))
                .collect(Collectors.toCollection(ArrayList::new));
        if (this == RANDOM) {
            Collections.shuffle(ids, new Random(random.nextLong()));
        }
        return ids;
    }
}
