/** The ways in which a signal can be spoiled on purpose. docs/disturbances.md describes them. */
@NullMarked
package org.sinew.signal.internal.disturb;

import org.jspecify.annotations.NullMarked;
