/** Features of windows, for components that need them outside a chain. */
@Export
@Version("1.0.0")
@NullMarked
package org.sinew.features;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
