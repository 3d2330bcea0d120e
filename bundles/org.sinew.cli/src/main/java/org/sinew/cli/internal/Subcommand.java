package org.sinew.cli.internal;

import java.io.IOException;

/** One of Sinew's commands, with its arguments filled in. */
interface Subcommand {
    void run(Root root) throws IOException;
}
