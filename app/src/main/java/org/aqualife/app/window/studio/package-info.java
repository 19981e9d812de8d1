/** Where people make a fish of their own: by colouring a template, drawing freely, or bringing a picture. */
@NullMarked
package org.aqualife.app.window.studio;

import org.jspecify.annotations.NullMarked;
