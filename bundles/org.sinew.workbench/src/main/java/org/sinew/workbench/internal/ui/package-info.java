/** Small things that many views need. */
@NullMarked
package org.sinew.workbench.internal.ui;

import org.jspecify.annotations.NullMarked;
