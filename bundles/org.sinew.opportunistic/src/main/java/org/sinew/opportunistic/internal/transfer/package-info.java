/** Baños's transfer of templates and of models (2014, chapter 5): a new sensor as a stand-in for a known one. */
@NullMarked
package org.sinew.opportunistic.internal.transfer;

import org.jspecify.annotations.NullMarked;
