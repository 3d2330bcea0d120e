/** General nodes that work sample by sample. */
@NullMarked
package org.sinew.signal.internal.toolbox;

import org.jspecify.annotations.NullMarked;
