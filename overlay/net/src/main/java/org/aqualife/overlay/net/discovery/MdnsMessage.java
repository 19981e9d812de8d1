package org.aqualife.overlay.net.discovery;

import static javax.jmdns.impl.constants.DNSRecordClass.CLASS_IN;
import static javax.jmdns.impl.constants.DNSRecordClass.NOT_UNIQUE;
import static javax.jmdns.impl.constants.DNSRecordClass.UNIQUE;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.jmdns.ServiceInfo;
import javax.jmdns.impl.DNSIncoming;
import javax.jmdns.impl.DNSOutgoing;
import javax.jmdns.impl.DNSQuestion;
import javax.jmdns.impl.DNSRecord;
import javax.jmdns.impl.HostInfo;
import javax.jmdns.impl.ServiceInfoImpl;
import javax.jmdns.impl.constants.DNSConstants;
import javax.jmdns.impl.constants.DNSRecordType;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.net.adapter.IpLiteral;

/**
 * What an mDNS packet says of Aqualife's service. JmDNS reads and writes the records.
 *
 * @param asked the names in its questions, in lower case
 * @param plainQuery whether it asks for all services and suppresses no answer, so that it serves every listener
 * @param offered the services whose records are all in it
 * @param withdrawn likewise, with no time to live
 */
record MdnsMessage(List<String> asked, boolean plainQuery, List<MdnsService> offered, List<MdnsService> withdrawn) {
    static final String TYPE = "_aqualife._tcp.local.";

    /** One Ethernet packet. The time that JmDNS takes to read a name grows with the square of its length. */
    static final int MAX_BYTES = 1_500;

    private static final String WORLD = "world";

    /** A cheap test that spares parsing what printers and televisions say. */
    static boolean mayConcernUs(DatagramPacket packet) {
        return new String(packet.getData(), 0, packet.getLength(), StandardCharsets.ISO_8859_1).contains("aqualife");
    }

    /** Empty if it is malformed. */
    static Optional<MdnsMessage> read(DatagramPacket packet) {
        try {
            DNSIncoming in = new DNSIncoming(packet);
            List<DNSRecord> records = in.getAllAnswers();
            if (!in.isQuery()) {
                return Optional.of(
                        new MdnsMessage(List.of(), false, services(records, true), services(records, false)));
            }
            List<String> asked =
                    in.getQuestions().stream().map(DNSQuestion::getKey).toList();
            return Optional.of(new MdnsMessage(asked, asked.contains(TYPE) && records.isEmpty(), List.of(), List.of()));
        } catch (IOException | RuntimeException malformed) {
            return Optional.empty();
        }
    }

    boolean asksFor(MdnsService service) {
        return asked.contains(TYPE)
                || asked.contains(service.name() + "." + TYPE)
                || asked.contains(service.name() + ".local.");
    }

    private static List<MdnsService> services(List<DNSRecord> records, boolean living) {
        List<MdnsService> found = new ArrayList<>();
        for (DNSRecord record : records) {
            if (record instanceof DNSRecord.Service service
                    && service.getKey().endsWith("." + TYPE)
                    && service.getPort() > 0
                    && (service.getTTL() > 0) == living) {
                ServiceInfo info = service.getServiceInfo();
                String world = first(records, service.getKey(), DNSRecord.Text.class)
                        .map(text -> text.getPropertyString(WORLD))
                        .orElse("");
                first(records, info.getServer().toLowerCase(Locale.ROOT), DNSRecord.Address.class)
                        .map(host -> new Address(host.getInetAddresses()[0].getHostAddress(), service.getPort()))
                        .ifPresent(address -> found.add(new MdnsService(info.getName(), world, address)));
            }
        }
        return found;
    }

    private static Optional<ServiceInfo> first(List<DNSRecord> records, String key, Class<? extends DNSRecord> kind) {
        return records.stream()
                .filter(record -> kind.isInstance(record) && record.getKey().equals(key))
                .findFirst()
                .map(DNSRecord::getServiceInfo);
    }

    static byte[] query() throws IOException {
        DNSOutgoing out = new DNSOutgoing(DNSConstants.FLAGS_QR_QUERY);
        out.addQuestion(DNSQuestion.newQuestion(TYPE, DNSRecordType.TYPE_PTR, CLASS_IN, NOT_UNIQUE));
        return out.data();
    }

    /** All the records of a service. With no time to live, they withdraw it. */
    static byte[] response(MdnsService service, int secondsToLive) throws IOException {
        // JmDNS asks the address for its host name. One that has a name already does no reverse look-up.
        byte[] ip = IpLiteral.parse(service.address().host()).orElseThrow().getAddress();
        HostInfo host = HostInfo.newHostInfo(InetAddress.getByAddress("unnamed", ip), null, service.name());
        ServiceInfoImpl info = new ServiceInfoImpl(
                TYPE, service.name(), "", service.address().port(), 0, 0, false, Map.of(WORLD, service.world()));
        List<DNSRecord> records = new ArrayList<>(info.answers(CLASS_IN, UNIQUE, secondsToLive, host));
        records.addAll(host.answers(CLASS_IN, UNIQUE, secondsToLive));
        DNSOutgoing out = new DNSOutgoing(DNSConstants.FLAGS_QR_RESPONSE | DNSConstants.FLAGS_AA);
        for (DNSRecord record : records) {
            out.addAnswer(record, 0);
        }
        return out.data();
    }
}
