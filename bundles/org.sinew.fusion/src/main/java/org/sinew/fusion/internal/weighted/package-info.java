/** Baños's weighted models. Equation numbers are those of his 2014 thesis unless stated. */
@NullMarked
package org.sinew.fusion.internal.weighted;

import org.jspecify.annotations.NullMarked;
