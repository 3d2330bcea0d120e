/** The built-in signal filters and the sliding window. */
@NullMarked
package org.sinew.signal.internal;

import org.jspecify.annotations.NullMarked;
