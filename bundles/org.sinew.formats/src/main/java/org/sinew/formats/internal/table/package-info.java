/** Tables of text with a header. {@link org.sinew.formats.internal.table.Layout} tells how the steps fit together. */
@NullMarked
package org.sinew.formats.internal.table;

import org.jspecify.annotations.NullMarked;
