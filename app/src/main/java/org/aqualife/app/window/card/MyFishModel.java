package org.aqualife.app.window.card;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;

/** The view model of "My fish". Rows keep their order while it is open, so that none moves from under a finger. */
final class MyFishModel {
    static final int MAX_ROWS = 1_000;

    private final ObservableList<FishTracker> rows = FXCollections.observableArrayList();

    ObservableList<FishTracker> rows() {
        return rows;
    }

    /** Adds the fish that are not listed yet: people's first, then the latest. A fish that has gone keeps its row. */
    void list(List<Fish> own, Predicate<FishId> isHere) {
        List<Fish> unlisted = new ArrayList<>(own);
        Collections.reverse(unlisted);
        rows.forEach(
                row -> unlisted.removeIf(fish -> fish.id().equals(row.fish().id())));
        rows.addAll(unlisted.stream()
                .sorted(Comparator.comparing(fish -> !fish.isMade()))
                .limit(MAX_ROWS - rows.size())
                .map(fish -> new FishTracker(fish, isHere.test(fish.id())))
                .toList());
    }
}
