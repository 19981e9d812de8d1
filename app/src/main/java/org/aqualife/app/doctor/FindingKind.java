package org.aqualife.app.doctor;

import org.aqualife.app.console.Json;

/** Everything that the doctor can find, with causes before their effects. Their ids are part of the JSON. */
public enum FindingKind {
    NO_NETWORK,
    ADAPTER_UNUSABLE,
    LOOPBACK_ONLY,
    SELF_ASSIGNED_ADDRESS,
    VPN_BLOCKS,
    SENDING_REFUSED,
    ADDRESSES_DIFFER,
    LARGE_PACKETS_LOST,
    TCP_PORT_TAKEN,
    USUAL_PORT_TAKEN,
    UDP_PORT_TAKEN,
    UDP_PORT_FAULTY,
    PASSPHRASE_DIFFERS,
    OTHER_WORLD,
    OTHER_RELEASE,
    UNREACHABLE,
    RELAYED,
    DIALS_IN_ONLY,
    JOIN_FAILS,
    BOOTSTRAP_FAILS,
    NOBODY_HEARD,
    DISCOVERY_BLOCKED,
    NOT_JOINED,
    OTHER_PROGRAM;

    public String id() {
        return Json.word(this);
    }

    /** A clause without a capital or a full stop. */
    public String summary() {
        return DoctorTexts.get("found." + id());
    }
}
