/** Moves packets through a plan. */
@NullMarked
package org.sinew.engine.internal.run;

import org.jspecify.annotations.NullMarked;
