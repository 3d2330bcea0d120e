/** WitMotion's serial protocol. */
@NullMarked
package org.sinew.protocols.internal.witmotion;

import org.jspecify.annotations.NullMarked;
