/** What the readers of recordings share. */
@NullMarked
package org.sinew.formats.internal;

import org.jspecify.annotations.NullMarked;
