/** Nodes that correct a stream of decisions. */
@NullMarked
package org.sinew.fusion.internal.smooth;

import org.jspecify.annotations.NullMarked;
