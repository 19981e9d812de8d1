/** What people can learn about fish and do to them: the card of one fish, and the list of those made at this tank. */
@NullMarked
package org.aqualife.app.window.card;

import org.jspecify.annotations.NullMarked;
