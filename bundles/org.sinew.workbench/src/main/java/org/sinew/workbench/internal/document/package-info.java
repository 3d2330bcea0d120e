/** Chains as they are edited, with no user interface. */
@NullMarked
package org.sinew.workbench.internal.document;

import org.jspecify.annotations.NullMarked;
