/** The features node, and what its extractors share. */
@NullMarked
package org.sinew.features.internal;

import org.jspecify.annotations.NullMarked;
