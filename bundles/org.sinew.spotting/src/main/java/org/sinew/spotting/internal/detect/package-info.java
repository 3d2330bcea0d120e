/** Detectors that need no training. */
@NullMarked
package org.sinew.spotting.internal.detect;

import org.jspecify.annotations.NullMarked;
