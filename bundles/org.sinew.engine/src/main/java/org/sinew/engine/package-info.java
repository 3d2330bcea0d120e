/** Using Sinew from Java. Start at {@link org.sinew.engine.Sinew}. */
@Export
@Version("1.0.0")
@NullMarked
package org.sinew.engine;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
