package org.aqualife.bootstrap;

import org.aqualife.overlay.Address;

/** A peer as it last listed itself. */
record Entry(long world, Address address, Source source, long subnet, long ring, long listedAt) {}
