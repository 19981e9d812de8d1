/** What can be seen of a network from one host: the facts from which a program can tell its user why peers do not meet. */
@NullMarked
package org.aqualife.overlay.net.checkup;

import org.jspecify.annotations.NullMarked;
