/**
 * Runs many real peers in virtual time. Everything follows from one seed, so any run can be repeated exactly.
 *
 * <p>A {@link org.aqualife.overlay.testkit.sim.Simulation} holds machines, which run peers and fail; its {@link
 * org.aqualife.overlay.testkit.sim.Weather} decides what the network between them does.
 */
@NullMarked
package org.aqualife.overlay.testkit.sim;

import org.jspecify.annotations.NullMarked;
