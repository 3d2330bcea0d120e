/** The extension points that work on signals. */
@Export
@Version("1.0.0")
@NullMarked
package org.sinew.api.signal;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
