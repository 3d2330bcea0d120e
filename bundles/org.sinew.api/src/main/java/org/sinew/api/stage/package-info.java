/** The general extension point, for nodes that none of the narrower ones fits. */
@Export
@Version("1.0.0")
@NullMarked
package org.sinew.api.stage;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
