/**
 * The replicated store, after Legtchenko, Monnet, Sens and Muller, "Churn-resilient replication strategy for
 * peer-to-peer distributed hash-tables" (RelaxDHT). Every peer plays three parts: it asks ({@code StoreRequests}), it is the
 * root of some names ({@code StoreRoot}, {@code ReplicaMaintenance}), and it holds replicas for other roots ({@code ReplicaTable}).
 */
@NullMarked
package org.aqualife.overlay.store;

import org.jspecify.annotations.NullMarked;
