package org.sinew.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.api.BadInputException;
import org.sinew.model.Chain;
import org.sinew.model.Chains;

class ChainFaultsTest {
    private static final Rig RIG = new Rig();

    private static void refused(Chain chain, String... parts) {
        assertThatThrownBy(() -> RIG.sinew.evaluate(chain, RIG.three(wearer -> wearer), Split.BY_SUBJECT))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(parts);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'from': 'sensors'    | 'from': 'features'               | the wires form a cycle, window -> features -> window
            'type': 'knn'        | 'type': 'random-forrest'         | line 5, node 'classifier': there is no node type 'random-forrest'; did you mean 'random-forest'?
            'type': 'knn'        | 'type': 'median'                 | it is a feature, to be listed in a node of type 'features'
            'length'             | 'lenght'                         | line 3, node 'window': sliding-window has no parameter 'lenght'; did you mean 'length'?
            'from': 'window'     | 'from': 'sensors'                | node 'features': it takes windows, but 'sensors' gives signal
            , 'from': 'features' | ``                               | node 'classifier': nothing is wired to it
            'type': 'source'     | 'type': 'source', 'from': 'vote' | the wires form a cycle
            """)
    void faultsInTheFileNameTheirNode(String right, String wrong, String message) {
        refused(Rig.chain(Rig.VOTING.replace(right, wrong)), "my.chain line ", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            window.length=soon          | parameter 'length': 'soon' is not a duration
            window.overlap=-1           | parameter 'overlap': -1 is below the least value, 0
            window.overlap=NaN          | 'NaN' is not a number
            classifier.k=2.5            | '2.5' is not a whole number
            classifier.k=               | parameter 'k': a value is needed
            features.features=mean,meen | there is no feature 'meen'; did you mean 'mean'?
            features.quantiles.levels=1 | features has no parameter 'quantiles.levels'
            vote.weights=1              | majority-vote has no parameter 'weights'; it takes none
            sensors.sensors=ankle       | node 'sensors': no sensor is left: hip (it is not among ankle); wrist
            sensors.quantities=gyro     | hip (it does not measure gyro)
            """)
    void wrongParametersSayWhatIsRight(String assignment, String message) {
        refused(Chains.with(Rig.chain(Rig.VOTING), assignment), message);
    }

    @Test
    void parameterThatDoesNotFitOneSensorNamesIt() {
        refused(
                Rig.chain(
                        Rig.VOTING.replace("'from': 'sensors'", "'from': 'smooth'")
                                + ", {'id': 'smooth', 'type': 'low-pass', 'from': 'sensors', 'parameters': {'cutoff': '8 Hz'}}"),
                "node 'smooth', sensor wrist: ");
    }

    @Test
    void lanesMustBeFusedUnlessThereIsOnlyOne() {
        Chain unfused = Chains.upTo(Rig.chain(Rig.VOTING), "classifier");

        refused(unfused, "it decides separately for hip, wrist");
        assertThat(RIG.sinew
                        .evaluate(
                                Chains.with(unfused, "sensors.sensors=W*"),
                                RIG.three(wearer -> wearer),
                                Split.BY_SUBJECT)
                        .pooled()
                        .windows())
                .isEqualTo(90);
    }

    @Test
    void differentWindowsCannotBeJoined() {
        refused(Rig.chain(Rig.FRONT + """
                {'id': 'long', 'type': 'sliding-window', 'from': 'sensors'},
                {'id': 'more', 'type': 'features', 'from': 'long'},
                {'id': 'join', 'type': 'join', 'from': ['features', 'more']}
                """), "node 'join': its inputs come from different windows");
    }

    @Test
    void chainWithoutAClassifierIsRefused() {
        refused(Rig.chain(Rig.FRONT), "my.chain makes no decisions");
    }

    @Test
    void partsTakeTheirOwnParameters() {
        Chain chain = Rig.chain(
                Rig.joined("random-forest")
                        .replace(
                                "'fs2'",
                                "'sub-windows', 'sub-windows': {'count': 2, 'features': ['Quantiles'], 'quantiles.levels': [0.1, 0.5, 0.9]}"));

        Model model = RIG.sinew.train(chain, RIG.three(wearer -> wearer));

        assertThat(RIG.sinew.findings(model).get("classifier").importances()).hasSize(2 * 3 * 2 * 3);
    }

    @Test
    void everyBuiltInNodeAndFeatureWorksWithItsDefaultsOrSaysWhatItNeeds() {
        List<String> refused = new ArrayList<>();
        for (ComponentInfo info : RIG.sinew.components()) {
            if (info.kind().equals("feature")) {
                Chain chain = Chains.with(Rig.chain(Rig.joined("naive-bayes")), "features.features=" + info.id());
                assertThat(RIG.sinew.train(chain, RIG.data(new Wearer(1))).classes())
                        .as(info.id())
                        .isEqualTo(Rig.ACTIVITIES);
            } else if (info.kind().equals("filter")
                    && info.parameters().stream().noneMatch(ComponentInfo.ParameterInfo::required)) {
                try {
                    RIG.sinew.check(Rig.chain("{'type': 'source'}, {'type': '" + info.id() + "', 'from': 'source'}"));
                } catch (BadInputException e) {
                    assertThat(e).hasMessageContaining("node '" + info.id() + "'");
                    refused.add(info.id());
                }
            }
        }
        assertThat(refused).containsExactlyInAnyOrder("calculate", "demultiplex", "mapping", "position");
    }
}
