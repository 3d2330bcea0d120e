/** Finds gestures of any length in a continuous signal, and says of each frame whether it lies in one. */
@NullMarked
package org.sinew.spotting.internal.search;

import org.jspecify.annotations.NullMarked;
