/** Installs the jars of a folder as bundles, and explains those that do not work. */
@NullMarked
package org.sinew.platform.internal.dropins;

import org.jspecify.annotations.NullMarked;
