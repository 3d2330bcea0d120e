/** Features of a channel's values and their course in time. */
@NullMarked
package org.sinew.features.internal.statistical;

import org.jspecify.annotations.NullMarked;
