/** What a test needs to run a component without the engine. */
@Export
@Version("1.0.0")
@NullMarked
package org.sinew.testkit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
