/** The extension points that compute and choose features. */
@Export
@Version("1.0.0")
@NullMarked
package org.sinew.api.feature;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
