/** Extractors that are made of others. */
@NullMarked
package org.sinew.features.internal.sets;

import org.jspecify.annotations.NullMarked;
