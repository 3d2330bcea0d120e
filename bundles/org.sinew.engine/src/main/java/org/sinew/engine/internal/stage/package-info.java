/** The source node, and the stages that stand for the narrower extension points. */
@NullMarked
package org.sinew.engine.internal.stage;

import org.jspecify.annotations.NullMarked;
