/** What all views share, with no user interface. */
@NullMarked
package org.sinew.workbench.internal.desk;

import org.jspecify.annotations.NullMarked;
