/** The extension point for learning a new sensor from the running recogniser. */
@Export
@Version("1.0.0")
@NullMarked
package org.sinew.api.newcomer;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
