package org.sinew.experiments.internal.opportunity;

import java.util.ArrayList;
import java.util.List;
import org.sinew.engine.Sinew;
import org.sinew.model.Chain;
import org.sinew.model.Chains;
import org.sinew.model.Node;

/** The chains that the study compares: the challenge's five baselines (Chavarriaga et al. 2013), and Vargas's two. */
public enum Entrant {
    LDA("LDA", "lda"),
    QDA("QDA", "qda"),
    NCC("NCC", "nearest-centroid"),
    KNN1("1-NN", "knn"),
    KNN3("3-NN", "knn"),
    VARGAS("Vargas", ""),
    VARGAS_SELECTED("Vargas, with selection", "");

    private final String title;
    private final String classifier;

    Entrant(String title, String classifier) {
        this.title = title;
        this.classifier = classifier;
    }

    String title() {
        return title;
    }

    /** With the settings that choose the sensors. */
    Chain chain(Sinew sinew, List<String> settings) {
        Chain chain = sinew.preset(this == VARGAS_SELECTED ? "vargas" : "forest");
        List<String> all = new ArrayList<>(
                List.of("window.length=500ms", "window.overlap=" + (classifier.isEmpty() ? "0.66" : "0.5")));
        if (!classifier.isEmpty()) {
            Node last = node(chain, "classifier");
            last.setType(classifier);
            last.getSettings().clear();
            node(chain, "window").getInputs().set(0, node(chain, "impute"));
            chain.getNodes().remove(node(chain, "magnitude"));
            all.add("features.features=mean");
        }
        if (this == KNN1 || this == KNN3) {
            all.add("classifier.k=" + (this == KNN1 ? 1 : 3));
        }
        all.addAll(settings);
        return Chains.with(chain, all);
    }

    private static Node node(Chain chain, String id) {
        return chain.getNodes().stream()
                .filter(node -> node.getId().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
