/** Hidden Markov models of whole windows. */
@NullMarked
package org.sinew.spotting.internal.hmm;

import org.jspecify.annotations.NullMarked;
