package org.aqualife.overlay.lab.idlist;

/** What a message is counted under. A reply has the purpose of its question. */
public enum Purpose {
    MEMBERSHIP,
    UPKEEP,
    LOOKUP
}
