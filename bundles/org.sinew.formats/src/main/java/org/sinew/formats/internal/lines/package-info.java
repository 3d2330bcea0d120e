/** Lines of text as they arrive: tables, the Arduino plotter's forms and Sinew's JSON Lines. */
@NullMarked
package org.sinew.formats.internal.lines;

import org.jspecify.annotations.NullMarked;
