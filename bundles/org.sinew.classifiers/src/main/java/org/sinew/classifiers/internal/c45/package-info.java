/** Quinlan's C4.5 decision tree, for numeric features. */
@NullMarked
package org.sinew.classifiers.internal.c45;

import org.jspecify.annotations.NullMarked;
