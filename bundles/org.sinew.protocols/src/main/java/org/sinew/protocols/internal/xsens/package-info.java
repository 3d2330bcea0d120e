/** Xsens motion trackers: Xbus frames that hold MTData2. */
@NullMarked
package org.sinew.protocols.internal.xsens;

import org.jspecify.annotations.NullMarked;
