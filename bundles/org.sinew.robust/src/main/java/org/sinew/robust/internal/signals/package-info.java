/** What the robust classifier is told about each window. */
@NullMarked
package org.sinew.robust.internal.signals;

import org.jspecify.annotations.NullMarked;
