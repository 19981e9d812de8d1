package org.aqualife.overlay.lab.subnets;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Set;
import org.aqualife.overlay.host.Network;

/** Hides from a peer who shares its subnet. Each peer then keeps a random subnet id, and so a random place. */
final class SubnetBlind {
    private SubnetBlind() {}

    /** The same network, but that its broadcasts reach nobody, and no address is local. */
    static Network over(Network network) {
        InvocationHandler blind = (proxy, method, arguments) -> switch (method.getName()) {
            case "broadcast" -> null;
            case "localNetworks" -> Set.of();
            default -> method.invoke(network, arguments);
        };
        return (Network) Proxy.newProxyInstance(Network.class.getClassLoader(), new Class<?>[] {Network.class}, blind);
    }
}
