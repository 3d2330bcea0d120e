/** The studies of Vargas 2018, chapter 5. */
@NullMarked
package org.sinew.experiments.internal.opportunity;

import org.jspecify.annotations.NullMarked;
