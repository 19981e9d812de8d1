package org.aqualife.bench;

enum Contender {
    SHIPPED("JGroups shipped"),
    TUNED("JGroups tuned"),
    AQUALIFE("Aqualife");

    final String title;

    Contender(String title) {
        this.title = title;
    }
}
