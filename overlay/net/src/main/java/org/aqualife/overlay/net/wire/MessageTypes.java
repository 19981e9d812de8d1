package org.aqualife.overlay.net.wire;

import static java.util.Map.entry;

import java.util.Map;
import org.aqualife.overlay.discovery.DiscoveryMessage;
import org.aqualife.overlay.host.CheckupMessage;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.liveness.LivenessMessage;
import org.aqualife.overlay.peer.Payload;
import org.aqualife.overlay.relay.RelayMessage;
import org.aqualife.overlay.ring.RingMessage;
import org.aqualife.overlay.routing.RoutingMessage;
import org.aqualife.overlay.store.StoreMessage;

/** The type id of each message. An id that has been released is never changed or reused; those below 128 take a byte. */
final class MessageTypes {
    static final Map<Integer, Class<? extends Message>> BY_ID = Map.ofEntries(
            entry(1, Payload.class),
            entry(10, LivenessMessage.Ping.class),
            entry(11, LivenessMessage.Pong.class),
            entry(12, LivenessMessage.Probe.class),
            entry(13, LivenessMessage.Testimony.class),
            entry(14, LivenessMessage.Goodbye.class),
            entry(15, LivenessMessage.CallBack.class),
            entry(20, RingMessage.Join.class),
            entry(21, RingMessage.JoinOk.class),
            entry(22, RingMessage.Goto.class),
            entry(23, RingMessage.TryLater.class),
            entry(24, RingMessage.NewSuccessor.class),
            entry(25, RingMessage.JoinAck.class),
            entry(26, RingMessage.Hint.class),
            entry(27, RingMessage.Fix.class),
            entry(28, RingMessage.Redirect.class),
            entry(29, RingMessage.Merge.class),
            entry(30, RingMessage.Heartbeat.class),
            entry(31, RingMessage.Bulletin.class),
            entry(40, RoutingMessage.Lookup.class),
            entry(41, RoutingMessage.Found.class),
            entry(50, DiscoveryMessage.Beacon.class),
            entry(51, DiscoveryMessage.Hello.class),
            entry(52, DiscoveryMessage.Welcome.class),
            entry(53, DiscoveryMessage.Servers.class),
            entry(60, StoreMessage.Write.class),
            entry(61, StoreMessage.Read.class),
            entry(62, StoreMessage.Answer.class),
            entry(63, StoreMessage.Declined.class),
            entry(64, StoreMessage.Search.class),
            entry(65, StoreMessage.Keep.class),
            entry(66, StoreMessage.Kept.class),
            entry(67, StoreMessage.NewRoot.class),
            entry(68, StoreMessage.Fetch.class),
            entry(69, StoreMessage.Piece.class),
            entry(70, StoreMessage.Renew.class),
            entry(71, StoreMessage.Handoff.class),
            entry(72, StoreMessage.HandoffAck.class),
            entry(80, RelayMessage.Summons.class),
            entry(81, RelayMessage.AskRelay.class),
            entry(82, RelayMessage.WillRelay.class),
            entry(83, RelayMessage.Hail.class),
            entry(84, RelayMessage.Hailed.class),
            entry(85, RelayMessage.KnownGateways.class),
            entry(120, CheckupMessage.Call.class),
            entry(121, CheckupMessage.Present.class));

    private MessageTypes() {}
}
