/** The one place that touches the OSGi service registry. */
@NullMarked
package org.sinew.platform.internal;

import org.jspecify.annotations.NullMarked;
