/** Our own newcomer strategies. */
@NullMarked
package org.sinew.opportunistic.internal.matching;

import org.jspecify.annotations.NullMarked;
