/** Disturbs recordings as they are read. */
@NullMarked
package org.sinew.engine.internal.disturb;

import org.jspecify.annotations.NullMarked;
