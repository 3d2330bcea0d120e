/** The REALDISP data set of displaced sensors (Baños and others 2012). */
@NullMarked
package org.sinew.formats.internal.realdisp;

import org.jspecify.annotations.NullMarked;
