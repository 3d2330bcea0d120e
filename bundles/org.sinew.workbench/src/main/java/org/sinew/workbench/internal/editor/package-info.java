/** The chain editor, and the views around it. */
@NullMarked
package org.sinew.workbench.internal.editor;

import org.jspecify.annotations.NullMarked;
