/**
 * The join and leave protocols of Li, Misra and Plaxton, as chapter 1 of Mehta's "Fault Tolerant Rings: Creation and
 * Maintenance" gives them. They are correct as long as nothing fails.
 */
@NullMarked
package org.aqualife.overlay.lab.lmp;

import org.jspecify.annotations.NullMarked;
