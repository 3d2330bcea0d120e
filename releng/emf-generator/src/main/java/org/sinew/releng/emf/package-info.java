/** Runs EMF's code generator without Eclipse. */
@NullMarked
package org.sinew.releng.emf;

import org.jspecify.annotations.NullMarked;
