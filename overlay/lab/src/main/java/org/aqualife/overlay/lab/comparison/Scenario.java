package org.aqualife.overlay.lab.comparison;

/** What a ring is put through. Each goes on for the same time, with a join or a leave a few times a second. */
enum Scenario {
    CHURN("Churn"),
    CRASHES("Churn and crashes"),
    BROKEN_LINKS("Churn and broken links");

    final String title;

    Scenario(String title) {
        this.title = title;
    }
}
