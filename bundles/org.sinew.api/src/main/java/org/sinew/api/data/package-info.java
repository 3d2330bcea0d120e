/** The values that flow through a chain, and the schemas that describe them. Times are nanoseconds. */
@Export
@Version("1.0.0")
@NullMarked
package org.sinew.api.data;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
