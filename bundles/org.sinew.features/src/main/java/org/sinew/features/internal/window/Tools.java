package org.sinew.features.internal.window;

import java.util.function.Supplier;

/** What the channels and parts of a window work with. Each has its own sorter, and uses the rest in turn. */
record Tools(Supplier<Sorter> sorters, Transform transform, EvenSeries series) {}
