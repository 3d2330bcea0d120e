/** Folders whose layout a small JSON file describes. */
@NullMarked
package org.sinew.formats.internal.described;

import org.jspecify.annotations.NullMarked;
