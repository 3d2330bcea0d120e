/** Bannach's methods and baselines as newcomer strategies, for a teacher of any kind. */
@NullMarked
package org.sinew.opportunistic.internal.bannach;

import org.jspecify.annotations.NullMarked;
