package org.sinew.cli.internal;

import java.util.function.ToIntFunction;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.sinew.api.Catalogue;
import org.sinew.api.PlugIns;
import org.sinew.cli.internal.text.Terminal;
import org.sinew.engine.Sinew;

/** What the launcher runs: a service from arguments to an exit status. */
@Component(property = "sinew.application=cli")
public final class CommandLineApplication implements ToIntFunction<String[]> {
    private final Catalogue catalogue;
    private final PlugIns plugIns;

    @Activate
    public CommandLineApplication(@Reference Catalogue catalogue, @Reference PlugIns plugIns) {
        this.plugIns = plugIns;
        this.catalogue = catalogue;
    }

    @Override
    public int applyAsInt(String[] arguments) {
        return new Root(Sinew.of(catalogue), plugIns, Terminal.standard()).execute(arguments);
    }
}
