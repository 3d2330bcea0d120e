/** The REALDISP protocol: training on ideally placed sensors, and testing on displaced ones. */
@NullMarked
package org.sinew.experiments.internal.displacement;

import org.jspecify.annotations.NullMarked;
