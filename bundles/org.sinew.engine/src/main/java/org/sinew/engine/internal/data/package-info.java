/** Opens and surveys data sets. */
@NullMarked
package org.sinew.engine.internal.data;

import org.jspecify.annotations.NullMarked;
