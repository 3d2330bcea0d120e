/** Text for terminals, spreadsheets and programs. */
@NullMarked
package org.sinew.cli.internal.text;

import org.jspecify.annotations.NullMarked;
