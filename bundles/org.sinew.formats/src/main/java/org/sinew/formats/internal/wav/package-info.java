/** Sound files. */
@NullMarked
package org.sinew.formats.internal.wav;

import org.jspecify.annotations.NullMarked;
