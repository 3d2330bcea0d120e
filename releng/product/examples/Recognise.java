import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.sinew.api.Durations;
import org.sinew.engine.Model;
import org.sinew.engine.Sinew;
import org.sinew.engine.Split;
import org.sinew.model.Chain;
import org.sinew.model.Chains;

/** Sinew from plain Java. In the product's folder: {@code java -cp "plugins/*" examples/Recognise.java}. */
public final class Recognise {
    private Recognise() {}

    public static void main(String[] arguments) throws IOException {
        Sinew sinew = Sinew.onClassPath();
        Chain chain = Chains.with(sinew.preset("forest"), "window.length=4s");

        // Simulated people. For your own recordings: sinew.read(Path.of("recordings")).
        var labelled = sinew.read("sim:?subjects=3", Map.of());
        double accuracy =
                sinew.evaluate(chain, labelled, Split.BY_SUBJECT).pooled().accuracy();
        System.out.println("Accuracy on new people: " + accuracy);
        sinew.train(chain, labelled).save(Path.of("example.model"));

        var fresh = sinew.read("sim:?subjects=1&first-subject=4&duration=1min", Map.of());
        sinew.predict(Model.load(Path.of("example.model")), fresh, (recording, decision) -> {
            System.out.println(Durations.seconds(decision.span().start()) + " s: " + decision.activity());
        });
    }
}
