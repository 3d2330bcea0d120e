/** The Shimmer3's Bluetooth protocol. */
@NullMarked
package org.sinew.protocols.internal.shimmer;

import org.jspecify.annotations.NullMarked;
