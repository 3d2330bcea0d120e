/** Classifiers that model each class as a normal distribution. */
@NullMarked
package org.sinew.classifiers.internal.gaussian;

import org.jspecify.annotations.NullMarked;
