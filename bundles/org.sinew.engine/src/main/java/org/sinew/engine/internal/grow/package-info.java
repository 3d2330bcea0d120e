/** Learning a sensor that a model does not know, and growing the model by it. */
@NullMarked
package org.sinew.engine.internal.grow;

import org.jspecify.annotations.NullMarked;
