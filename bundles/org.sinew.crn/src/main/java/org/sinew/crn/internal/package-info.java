/**
 * The CRN Toolbox's configurations and lines, as far as its published configurations and its library's messages show
 * them.
 */
@NullMarked
package org.sinew.crn.internal;

import org.jspecify.annotations.NullMarked;
