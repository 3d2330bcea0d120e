/** Random forests and extremely randomised trees. */
@NullMarked
package org.sinew.classifiers.internal.forest;

import org.jspecify.annotations.NullMarked;
