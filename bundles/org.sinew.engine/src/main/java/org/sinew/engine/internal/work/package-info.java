/** Threads, progress and warnings. */
@NullMarked
package org.sinew.engine.internal.work;

import org.jspecify.annotations.NullMarked;
