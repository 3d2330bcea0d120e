/** The window: its menus, tabs and prompts. */
@NullMarked
package org.sinew.workbench.internal.shell;

import org.jspecify.annotations.NullMarked;
