/** The live session behind the monitor, with no user interface. */
@NullMarked
package org.sinew.workbench.internal.live;

import org.jspecify.annotations.NullMarked;
