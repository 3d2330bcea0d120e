/** Training and evaluating, and their results. */
@NullMarked
package org.sinew.workbench.internal.training;

import org.jspecify.annotations.NullMarked;
