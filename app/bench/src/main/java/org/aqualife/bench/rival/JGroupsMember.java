package org.aqualife.bench.rival;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import org.jgroups.Address;
import org.jgroups.JChannel;
import org.jgroups.Receiver;
import org.jgroups.View;
import org.jgroups.conf.ConfiguratorFactory;
import org.jgroups.conf.ProtocolConfiguration;
import org.jgroups.conf.ProtocolStackConfigurator;

/** A member of a JGroups cluster that reads each view as a ring, and writes its neighbours as a tank would. */
public final class JGroupsMember {
    private static final Map<String, Map<String, String>> TUNING = Map.of(
            "FD_ALL3", Map.of("timeout", "2000", "interval", "500"),
            "VERIFY_SUSPECT2", Map.of("timeout", "300"),
            "pbcast.GMS", Map.of("join_timeout", "300"),
            "MERGE3", Map.of("min_interval", "1000", "max_interval", "2000"));

    private JGroupsMember() {}

    /** Takes a name, the address to bind to, the events file, and {@code tuned} or {@code shipped}. */
    public static void main(String[] args) throws Exception {
        System.setProperty("java.net.preferIPv4Stack", "true");
        System.setProperty("jgroups.bind_addr", args[1]);
        PrintStream events = new PrintStream(new FileOutputStream(args[2], true), true, UTF_8);
        JChannel channel = new JChannel(stack(args[3].equals("tuned"))).name(args[0]);
        channel.setReceiver(new Receiver() {
            @Override
            public void viewAccepted(View view) {
                List<Address> ring = view.getMembers();
                int place = ring.indexOf(channel.getAddress());
                // No formatter and no JSON library, whose loading would count as JGroups' time.
                events.println("{\"at\":" + System.currentTimeMillis() + ",\"event\":\"neighbours\",\"left\":\""
                        + ring.get(Math.floorMod(place - 1, ring.size())) + "\",\"right\":\""
                        + ring.get((place + 1) % ring.size()) + "\"}");
            }
        });
        channel.connect("bench");
        Thread.currentThread().join();
    }

    static ProtocolStackConfigurator stack(boolean tuned) throws Exception {
        ProtocolStackConfigurator stack = ConfiguratorFactory.getStackConfigurator("udp.xml");
        if (tuned) {
            for (ProtocolConfiguration protocol : stack.getProtocolStack()) {
                protocol.getProperties().putAll(TUNING.getOrDefault(protocol.getProtocolName(), Map.of()));
            }
        }
        return stack;
    }
}
