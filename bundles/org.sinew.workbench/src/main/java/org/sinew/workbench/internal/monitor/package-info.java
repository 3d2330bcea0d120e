/** The views of a live session. */
@NullMarked
package org.sinew.workbench.internal.monitor;

import org.jspecify.annotations.NullMarked;
