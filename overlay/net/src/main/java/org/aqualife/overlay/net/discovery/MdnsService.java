package org.aqualife.overlay.net.discovery;

import org.aqualife.overlay.Address;

/**
 * What one run of a peer publishes on one adapter.
 *
 * @param name a single DNS label, which names both the service and its host
 * @param world the world's tag in hex
 */
record MdnsService(String name, String world, Address address) {}
