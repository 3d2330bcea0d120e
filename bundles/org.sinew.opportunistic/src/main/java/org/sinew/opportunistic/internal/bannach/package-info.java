/** Bannach's methods and baselines as newcomer strategies. The teacher's scores serve as the old features. */
@NullMarked
package org.sinew.opportunistic.internal.bannach;

import org.jspecify.annotations.NullMarked;
