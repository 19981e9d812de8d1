/**
 * Fish, their motion and their hand-over. Start at {@link org.aqualife.aquarium.Aquarium}.
 *
 * <p>Some exported packages also hold internal types, which may change in any release. In those, only these are for
 * users: {@link org.aqualife.aquarium.census.Census}, {@link org.aqualife.aquarium.saving.Disk}, {@link
 * org.aqualife.aquarium.saving.SavedState}, {@link org.aqualife.aquarium.water.Food}, {@link
 * org.aqualife.aquarium.water.Pose}, {@link org.aqualife.aquarium.water.Side}, {@link
 * org.aqualife.aquarium.water.Sighting} and {@link org.aqualife.aquarium.water.Snapshot}.
 */
// The simulator's module is compiled after this one.
@SuppressWarnings("module")
module org.aqualife.aquarium {
    requires transitive org.aqualife.overlay;
    requires org.tinylog.api;

    exports org.aqualife.aquarium;
    exports org.aqualife.aquarium.census;
    exports org.aqualife.aquarium.fish;
    exports org.aqualife.aquarium.saving;
    exports org.aqualife.aquarium.wall;
    exports org.aqualife.aquarium.water;
    exports org.aqualife.aquarium.handle to
            org.aqualife.aquarium.sim;
}
