/** Starts the workbench. */
@NullMarked
package org.sinew.workbench.internal;

import org.jspecify.annotations.NullMarked;
