/** The commands. They parse arguments and print; the engine does the work. */
@NullMarked
package org.sinew.cli.internal;

import org.jspecify.annotations.NullMarked;
