/**
 * RelaxDHT against PAST, after section 4 of Legtchenko, Monnet, Sens and Muller, <i>Churn-resilient replication strategy
 * for peer-to-peer distributed hash-tables</i>. Both run on one membership layer, and move blocks with the same code.
 */
@NullMarked
package org.aqualife.overlay.lab.storage;

import org.jspecify.annotations.NullMarked;
