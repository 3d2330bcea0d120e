/** What the studies share: the methods that they compare, and how they tell of their progress. */
@NullMarked
package org.sinew.experiments.internal;

import org.jspecify.annotations.NullMarked;
