/** The extension point for reading recordings. */
@Export
@Version("1.0.0")
@NullMarked
package org.sinew.api.format;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
