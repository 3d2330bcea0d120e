/** What every component shares: its description, its parameters, its context and its trained state. */
@Export
@Version("1.0.0")
@NullMarked
package org.sinew.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
