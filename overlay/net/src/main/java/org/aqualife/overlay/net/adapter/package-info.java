/** Which network adapters and addresses a node may use. */
@NullMarked
package org.aqualife.overlay.net.adapter;

import org.jspecify.annotations.NullMarked;
