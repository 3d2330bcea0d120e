/** Features of a channel's frequencies. */
@NullMarked
package org.sinew.features.internal.spectral;

import org.jspecify.annotations.NullMarked;
