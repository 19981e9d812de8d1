package org.aqualife.app.doctor;

import org.aqualife.overlay.net.checkup.Checkup;
import org.aqualife.overlay.net.checkup.Sighting;

/** Whether announcements get through. A tank on this computer is heard whatever the network does, and so proves nothing. */
final class AnnouncementReception {
    private AnnouncementReception() {}

    static boolean broadcastFromOthers(Checkup checkup) {
        return checkup.broadcasters().stream()
                .anyMatch(host -> !checkup.adapters().isOwn(host));
    }

    static boolean mdnsFromOthers(Checkup checkup) {
        return checkup.sightings().stream()
                .filter(tank -> tank.cameBy(Sighting.Source.MDNS))
                .anyMatch(tank -> !checkup.adapters().isOwn(tank.address()));
    }

    static String broadcast(Checkup checkup) {
        return word(broadcastFromOthers(checkup), !checkup.broadcasters().isEmpty());
    }

    static String mdns(Checkup checkup) {
        boolean any = checkup.sightings().stream().anyMatch(tank -> tank.cameBy(Sighting.Source.MDNS));
        return checkup.mdnsRan() ? word(mdnsFromOthers(checkup), any) : "off";
    }

    private static String word(boolean fromOthers, boolean fromAnybody) {
        return fromOthers ? "heard" : fromAnybody ? "this-computer-only" : "not-heard";
    }
}
