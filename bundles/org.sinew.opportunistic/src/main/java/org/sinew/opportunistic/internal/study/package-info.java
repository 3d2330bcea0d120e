/** The study of what a new sensor earns. */
@NullMarked
package org.sinew.opportunistic.internal.study;

import org.jspecify.annotations.NullMarked;
