/** The driver that plays recordings as live sensors. */
@NullMarked
package org.sinew.engine.internal.replay;

import org.jspecify.annotations.NullMarked;
