/** What the classifiers share: the shape of their data, scaling, and checks on stored state. */
@NullMarked
package org.sinew.classifiers.internal;

import org.jspecify.annotations.NullMarked;
