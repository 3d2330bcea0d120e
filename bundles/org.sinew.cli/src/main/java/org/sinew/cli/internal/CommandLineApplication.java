package org.sinew.cli.internal;

import java.util.function.ToIntFunction;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.sinew.api.Catalogue;
import org.sinew.cli.internal.text.Terminal;
import org.sinew.engine.Sinew;

/** What the launcher runs: a service from arguments to an exit status. */
@Component(property = "sinew.application=cli")
public final class CommandLineApplication implements ToIntFunction<String[]> {
    private final Catalogue catalogue;

    @Activate
    public CommandLineApplication(@Reference Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    @Override
    public int applyAsInt(String[] arguments) {
        return new Root(Sinew.of(catalogue), Terminal.standard()).execute(arguments);
    }
}
