/** A window as extractors see it: the shared sums, sort and spectrum. */
@NullMarked
package org.sinew.features.internal.window;

import org.jspecify.annotations.NullMarked;
