/** Ways to choose features. Like all that learns, each sees the training windows of its own fold only. */
@NullMarked
package org.sinew.classifiers.internal.select;

import org.jspecify.annotations.NullMarked;
