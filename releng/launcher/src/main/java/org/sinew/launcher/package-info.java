/** Starts Equinox with a product's bundles. */
@NullMarked
package org.sinew.launcher;

import org.jspecify.annotations.NullMarked;
