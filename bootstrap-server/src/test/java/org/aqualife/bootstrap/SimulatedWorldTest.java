package org.aqualife.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.testkit.check.PerfectChains;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Seeds;
import org.aqualife.overlay.testkit.sim.Simulation;
import org.junit.jupiter.api.Test;

/** The real cache, asked by simulated peers. */
class SimulatedWorldTest {
    private static final class Site {
        final Simulation simulation;
        final Machine server;
        final List<Address> handedOut = new ArrayList<>();
        final List<Long> askedAt = new ArrayList<>();

        Site(long seed) {
            simulation = new Simulation(seed);
            server = simulation.add("server", "elsewhere");
            restartServer();
        }

        void restartServer() {
            ContactCache cache = new ContactCache();
            server.serving((now, asker, listing) -> {
                List<Address> contacts = cache.answer(now, 1, asker, listing);
                askedAt.add(now);
                handedOut.addAll(contacts);
                return contacts;
            });
        }

        /** Only the first of its peers is given the server. */
        List<Machine> startSubnet(String name, int size) {
            List<Machine> machines = simulation.add(size, name);
            machines.get(0).bootstrapping(server.address());
            machines.forEach(Machine::start);
            return machines;
        }
    }

    @Test
    void twoSubnetsThatAskAnEmptyServerInTheSameInstantEndInOneRing() {
        Seeds.each(10, seed -> {
            Site site = new Site(seed);
            site.startSubnet("a", 4);
            site.startSubnet("b", 4);

            PerfectChains.await(site.simulation, 15_000);

            assertThat(site.askedAt.get(1)).isEqualTo(site.askedAt.get(0));
        });
    }

    @Test
    void aServerThatIsRestartedEmptyIsUsefulAgainWithinThirtySeconds() {
        Seeds.each(5, seed -> {
            Site site = new Site(seed);
            List<Machine> told = List.of(
                    site.startSubnet("a", 4).get(0), site.startSubnet("b", 4).get(0));
            PerfectChains.await(site.simulation, 15_000);
            // Those that stay have joined without ever asking the server.
            told.forEach(Machine::kill);
            site.server.kill();
            site.simulation.run(120_000);

            site.restartServer();
            site.startSubnet("c", 3);

            PerfectChains.await(site.simulation, 30_000);
        });
    }

    @Test
    void fortySubnetsEndInOneRingAndThenGetEmptyReplies() {
        Seeds.each(2, seed -> {
            Site site = new Site(seed);
            for (int subnet = 0; subnet < 40; subnet++) {
                site.startSubnet("s" + subnet + "-", 1 + subnet % 4);
            }

            PerfectChains.await(site.simulation, 30_000);

            site.simulation.run(ContactCache.LIFETIME + 10_000);
            site.handedOut.clear();
            site.askedAt.clear();
            site.simulation.run(10_000);
            assertThat(site.askedAt).hasSizeBetween(40, 80);
            assertThat(site.handedOut).isEmpty();
        });
    }
}
