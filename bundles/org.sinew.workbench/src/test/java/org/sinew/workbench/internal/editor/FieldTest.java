package org.sinew.workbench.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.api.Catalogue;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.Part;
import org.sinew.api.data.Schema;
import org.sinew.api.signal.Filtering;
import org.sinew.api.signal.SignalFilter;
import org.sinew.model.ChainFactory;
import org.sinew.model.Node;
import org.sinew.workbench.internal.desk.Desk;
import org.sinew.workbench.internal.document.Document;
import org.sinew.workbench.internal.document.Edits;
import org.sinew.workbench.internal.document.Spot;

class FieldTest {
    @Test
    void formFollowsThePartsThatAreChosen(@TempDir Path home) throws IOException {
        Catalogue catalogue = () -> List.of(new Mixer(), new Tone());
        try (Desk desk = new Desk(catalogue, (folder, changes) -> () -> {}, home, home, Runnable::run)) {
            Edits edits = new Edits(new Document(ChainFactory.eINSTANCE.createChain(), "new"));
            Node node = edits.add("mixer", "mixer", new Spot(0, 0), List.of());
            Field parts = Field.all(node, desk.toolbox()).get(0);

            parts.set(edits, node, "tone");
            Field pitch = Field.all(node, desk.toolbox()).get(1);
            pitch.set(edits, node, " 9 ");

            assertThat(pitch.title()).isEqualTo("Tone: pitch");
            assertThat(pitch.help()).isEqualTo("How high. From 1 to 50 Hz.");
            assertThat(pitch.text(node)).isEqualTo("9");
            parts.set(edits, node, "");
            assertThat(node.getSettings()).isEmpty();
            assertThat(Field.all(node, desk.toolbox())).containsExactly(parts);
        }
    }

    @Describe(id = "mixer", name = "Mixer", help = "Has parts.", parameters = Mixer.Parameters.class)
    static final class Mixer implements SignalFilter {
        record Parameters(@Parameter(help = "The parts.") List<Part<SignalFilter>> parts) {}

        @Override
        public Filtering plan(Schema.Signal input, Context context) {
            throw new UnsupportedOperationException();
        }
    }

    @Describe(id = "tone", name = "Tone", help = "Is a part.", parameters = Tone.Parameters.class)
    static final class Tone implements SignalFilter {
        record Parameters(
                @Parameter(help = "How high.", byDefault = "5", unit = "Hz", min = 1, max = 50)
                double pitch) {}

        @Override
        public Filtering plan(Schema.Signal input, Context context) {
            throw new UnsupportedOperationException();
        }
    }
}
