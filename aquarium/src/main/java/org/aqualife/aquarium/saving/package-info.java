/** What a tank keeps from run to run, as bytes. Whoever runs the tank supplies the {@code Disk} that they go to. */
@NullMarked
package org.aqualife.aquarium.saving;

import org.jspecify.annotations.NullMarked;
