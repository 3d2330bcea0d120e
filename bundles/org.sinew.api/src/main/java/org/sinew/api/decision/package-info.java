/** The extension points that make, fuse and smooth decisions. */
@Export
@Version("1.0.0")
@NullMarked
package org.sinew.api.decision;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
