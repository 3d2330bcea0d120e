/** Writes recordings and features for other tools. */
@NullMarked
package org.sinew.engine.internal.export;

import org.jspecify.annotations.NullMarked;
