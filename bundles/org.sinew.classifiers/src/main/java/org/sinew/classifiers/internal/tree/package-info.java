/** Decision trees as they are stored and applied, whatever grew them. */
@NullMarked
package org.sinew.classifiers.internal.tree;

import org.jspecify.annotations.NullMarked;
