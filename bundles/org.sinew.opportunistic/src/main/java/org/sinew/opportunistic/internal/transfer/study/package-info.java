/** The experiment {@code transfer}. */
@NullMarked
package org.sinew.opportunistic.internal.transfer.study;

import org.jspecify.annotations.NullMarked;
