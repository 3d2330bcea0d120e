/** The console and files as sinks, and the encoders. docs/outputs.md gives the formats. */
@NullMarked
package org.sinew.sinks.internal;

import org.jspecify.annotations.NullMarked;
