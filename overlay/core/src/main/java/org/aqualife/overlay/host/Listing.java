package org.aqualife.overlay.host;

/**
 * What a peer tells a bootstrap server. The server takes the peer's address from the request itself.
 *
 * @param subnet the peer's subnet id
 * @param ring the same for all peers of one ring; the server answers with peers of other rings only
 * @param wantsContacts false if the peer only offers itself as a contact
 */
public record Listing(long subnet, long ring, boolean wantsContacts) {}
