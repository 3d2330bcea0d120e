package org.sinew.engine;

import java.util.List;

/**
 * What came of {@link Sinew#integrate}.
 *
 * @param model grown by the sensors that were adopted; unchanged if there were none
 * @param newcomers each is adopted or declined
 */
public record Integration(Model model, List<NewcomerStatus> newcomers) {

    public Integration {
        newcomers = List.copyOf(newcomers);
    }
}
