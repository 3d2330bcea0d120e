/** Puts sensors on one clock, with whichever aligner is installed. */
@NullMarked
package org.sinew.engine.internal.sync;

import org.jspecify.annotations.NullMarked;
