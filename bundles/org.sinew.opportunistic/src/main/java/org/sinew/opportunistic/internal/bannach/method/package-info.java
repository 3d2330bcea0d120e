/** Bannach's methods (2015, chapters 5 to 7) on plain rows of features. Nothing here knows of sensors or the engine. */
@NullMarked
package org.sinew.opportunistic.internal.bannach.method;

import org.jspecify.annotations.NullMarked;
