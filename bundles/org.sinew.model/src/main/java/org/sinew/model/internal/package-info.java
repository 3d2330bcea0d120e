/** The chain file's syntax. */
@NullMarked
package org.sinew.model.internal;

import org.jspecify.annotations.NullMarked;
