/** Segmenters that cut where the signal, or the label, says. */
@NullMarked
package org.sinew.spotting.internal.segment;

import org.jspecify.annotations.NullMarked;
