/** The robust preset. docs/robust.md gives the method and the reasons. */
@NullMarked
package org.sinew.robust.internal;

import org.jspecify.annotations.NullMarked;
