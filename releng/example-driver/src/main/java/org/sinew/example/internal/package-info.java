/** The example driver. The archetype makes its projects from these sources. */
@NullMarked
package org.sinew.example.internal;

import org.jspecify.annotations.NullMarked;
