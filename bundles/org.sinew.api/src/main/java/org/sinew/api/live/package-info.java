/**
 * The extension points of a live session: drivers and decoders bring samples in, sinks and encoders take results out.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.sinew.api.live;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
