/**
 * The replicated store, after Legtchenko, Monnet, Sens and Muller, "Churn-resilient replication strategy for
 * peer-to-peer distributed hash-tables" (RelaxDHT). Every peer plays three parts: it asks ({@code Requests}), it is the
 * root of some names ({@code Root}, {@code Upkeep}), and it holds replicas for other roots ({@code Shelf}).
 */
@NullMarked
package org.aqualife.overlay.store;

import org.jspecify.annotations.NullMarked;
