/** What an experiment or a benchmark hands back: claims, tables and charts. Equal reports are equal bytes. */
@NullMarked
package org.aqualife.overlay.lab.report;

import org.jspecify.annotations.NullMarked;
