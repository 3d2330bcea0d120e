/** An experiment's report for a terminal, a program or a browser. */
@NullMarked
package org.sinew.cli.internal.report;

import org.jspecify.annotations.NullMarked;
