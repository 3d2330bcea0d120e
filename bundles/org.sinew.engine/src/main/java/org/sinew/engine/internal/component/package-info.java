/** Finds components and binds their parameters. */
@NullMarked
package org.sinew.engine.internal.component;

import org.jspecify.annotations.NullMarked;
