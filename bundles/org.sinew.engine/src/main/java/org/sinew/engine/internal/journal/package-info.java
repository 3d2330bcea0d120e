/** The recording of a live session. docs/recordings.md gives the format. */
@NullMarked
package org.sinew.engine.internal.journal;

import org.jspecify.annotations.NullMarked;
