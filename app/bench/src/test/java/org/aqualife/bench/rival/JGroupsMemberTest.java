package org.aqualife.bench.rival;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Collectors;
import org.jgroups.conf.ProtocolConfiguration;
import org.junit.jupiter.api.Test;

/** Only the configuration is read: no channel is opened. */
class JGroupsMemberTest {
    private static Map<String, Map<String, String>> settings(boolean tuned) throws Exception {
        return JGroupsMember.stack(tuned).getProtocolStack().stream()
                .collect(
                        Collectors.toMap(ProtocolConfiguration::getProtocolName, ProtocolConfiguration::getProperties));
    }

    @Test
    void theTuningReachesEachOfItsProtocolsAndLeavesTheShippedStackAlone() throws Exception {
        Map<String, Map<String, String>> tuned = settings(true);

        assertThat(tuned.get("FD_ALL3")).containsEntry("timeout", "2000").containsEntry("interval", "500");
        assertThat(tuned.get("VERIFY_SUSPECT2")).containsEntry("timeout", "300");
        assertThat(tuned.get("pbcast.GMS")).containsEntry("join_timeout", "300");
        assertThat(tuned.get("MERGE3")).containsEntry("min_interval", "1000").containsEntry("max_interval", "2000");
        assertThat(settings(false).get("FD_ALL3")).isEmpty();
    }
}
