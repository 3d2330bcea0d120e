/** The nodes that join lanes. */
@NullMarked
package org.sinew.fusion.internal;

import org.jspecify.annotations.NullMarked;
