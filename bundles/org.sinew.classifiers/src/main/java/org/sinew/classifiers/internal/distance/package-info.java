/** Classifiers that go by the distance to training rows or to their means. */
@NullMarked
package org.sinew.classifiers.internal.distance;

import org.jspecify.annotations.NullMarked;
