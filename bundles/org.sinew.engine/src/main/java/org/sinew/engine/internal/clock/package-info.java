/** Maps devices' stamps onto a session's timeline. Nothing here reads a real clock: host times are passed in. */
@NullMarked
package org.sinew.engine.internal.clock;

import org.jspecify.annotations.NullMarked;
