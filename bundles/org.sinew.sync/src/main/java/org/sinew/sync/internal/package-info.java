/** Aligners, the spotters of synchronisation gestures, and the nodes that use them. */
@NullMarked
package org.sinew.sync.internal;

import org.jspecify.annotations.NullMarked;
