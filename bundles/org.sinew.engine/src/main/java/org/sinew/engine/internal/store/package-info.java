/** The model file. */
@NullMarked
package org.sinew.engine.internal.store;

import org.jspecify.annotations.NullMarked;
