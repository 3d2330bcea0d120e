/** Collections of short labelled series, as the time series classification archives hold them. */
@NullMarked
package org.sinew.formats.internal.series;

import org.jspecify.annotations.NullMarked;
