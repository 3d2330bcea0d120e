/** Training and cross-validation. */
@NullMarked
package org.sinew.engine.internal.train;

import org.jspecify.annotations.NullMarked;
