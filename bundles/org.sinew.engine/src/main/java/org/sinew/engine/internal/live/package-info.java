/** A live session. Drivers' threads post to mailboxes; everything else here runs on the session's one thread. */
@NullMarked
package org.sinew.engine.internal.live;

import org.jspecify.annotations.NullMarked;
