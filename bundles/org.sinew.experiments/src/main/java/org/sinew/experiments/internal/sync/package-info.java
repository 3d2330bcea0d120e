/** How well clocks are aligned. */
@NullMarked
package org.sinew.experiments.internal.sync;

import org.jspecify.annotations.NullMarked;
