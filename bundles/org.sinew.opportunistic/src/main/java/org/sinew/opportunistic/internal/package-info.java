/** What the newcomer strategies share. */
@NullMarked
package org.sinew.opportunistic.internal;

import org.jspecify.annotations.NullMarked;
