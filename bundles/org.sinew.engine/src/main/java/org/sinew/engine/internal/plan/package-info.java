/** Checks a chain and lays it out in lanes. */
@NullMarked
package org.sinew.engine.internal.plan;

import org.jspecify.annotations.NullMarked;
