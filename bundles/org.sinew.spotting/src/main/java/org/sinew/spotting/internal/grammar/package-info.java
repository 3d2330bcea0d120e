/** Composite activities, by a probabilistic context-free grammar. */
@NullMarked
package org.sinew.spotting.internal.grammar;

import org.jspecify.annotations.NullMarked;
