/** Data sets whose files are tables with a fixed, published layout. */
@NullMarked
package org.sinew.formats.internal.published;

import org.jspecify.annotations.NullMarked;
