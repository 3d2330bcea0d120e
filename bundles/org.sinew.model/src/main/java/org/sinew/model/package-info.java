/** The chain as an EMF model, generated from {@code model/chain.ecore}, and its JSON file. */
@Export
@Version("1.0.0")
@NullMarked
package org.sinew.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
