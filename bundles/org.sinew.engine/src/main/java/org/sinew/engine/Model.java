package org.sinew.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Sensor;
import org.sinew.engine.internal.grow.Grafts;
import org.sinew.engine.internal.store.ModelFile;
import org.sinew.engine.internal.store.Trained;
import org.sinew.model.Chain;
import org.sinew.model.Chains;

/** A trained chain. It is immutable, and is only data: {@link Sinew} finds the components when it is used. */
public final class Model {
    private final Trained trained;

    Model(Trained trained) {
        this.trained = trained;
    }

    /**
     * Opens a model file. This runs no code from the file.
     *
     * @throws BadInputException if the file is absent, damaged, or from a newer Sinew
     */
    public static Model load(Path file) {
        return new Model(ModelFile.read(file));
    }

    /** Writes a model file whole or not at all. */
    public void save(Path file) throws IOException {
        ModelFile.write(trained, file);
    }

    /** A copy of the chain, with every parameter written out. */
    public Chain chain() {
        return Chains.copy(trained.chain());
    }

    public List<String> classes() {
        return trained.classes();
    }

    /** The sensors as they were in training, and then those that were adopted. */
    public List<Sensor> sensors() {
        return trained.sensors();
    }

    /** The names of the sensors that were learned after training, in the order of their adoption. */
    public List<String> adopted() {
        return Grafts.adopted(trained);
    }

    /**
     * The model as it was before its last adoption.
     *
     * @throws BadInputException if it has adopted no sensor
     */
    public Model rolledBack() {
        return new Model(Grafts.withoutLast(trained));
    }

    public Provenance provenance() {
        return trained.provenance();
    }

    /** The part of the model that leads to one node: the way to choose among several outputs. */
    public Model upTo(String node) {
        return new Model(
                new Trained(Chains.upTo(trained.chain(), node), sensors(), classes(), trained.learned(), provenance()));
    }

    Trained trained() {
        return trained;
    }
}
