/** What the decoders of devices' wire formats share. */
@NullMarked
package org.sinew.protocols.internal;

import org.jspecify.annotations.NullMarked;
