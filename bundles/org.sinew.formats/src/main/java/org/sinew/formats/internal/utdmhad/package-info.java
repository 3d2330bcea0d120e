/** The UTD Multimodal Human Action Dataset, as pairs of tables. */
@NullMarked
package org.sinew.formats.internal.utdmhad;

import org.jspecify.annotations.NullMarked;
