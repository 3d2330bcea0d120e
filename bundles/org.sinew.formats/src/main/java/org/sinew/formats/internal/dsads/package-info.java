/** The Daily and Sports Activities data set (Barshan and Yüksek 2014). */
@NullMarked
package org.sinew.formats.internal.dsads;

import org.jspecify.annotations.NullMarked;
