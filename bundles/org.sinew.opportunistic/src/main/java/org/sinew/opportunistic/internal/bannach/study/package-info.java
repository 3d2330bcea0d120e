/** Bannach's evaluation: two synthetic series, and the step from one feature to two on recorded data. */
@NullMarked
package org.sinew.opportunistic.internal.bannach.study;

import org.jspecify.annotations.NullMarked;
