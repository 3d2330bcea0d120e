/** Linear MIMO mappings from one sensor's signals to another's, and their identification. */
@NullMarked
package org.sinew.opportunistic.internal.transfer.mapping;

import org.jspecify.annotations.NullMarked;
