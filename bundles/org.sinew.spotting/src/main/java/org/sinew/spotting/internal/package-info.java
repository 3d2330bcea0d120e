/** The presets for spotting. */
@NullMarked
package org.sinew.spotting.internal;

import org.jspecify.annotations.NullMarked;
