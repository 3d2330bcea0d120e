/** Accuracy as more and more sensors are disturbed. */
@NullMarked
package org.sinew.experiments.internal.robustness;

import org.jspecify.annotations.NullMarked;
