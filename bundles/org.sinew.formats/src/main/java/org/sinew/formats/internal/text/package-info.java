/** From a file's bytes to lines, cells and numbers, without making a string for each. */
@NullMarked
package org.sinew.formats.internal.text;

import org.jspecify.annotations.NullMarked;
