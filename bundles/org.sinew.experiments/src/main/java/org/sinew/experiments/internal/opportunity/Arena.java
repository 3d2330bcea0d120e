package org.sinew.experiments.internal.opportunity;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.sinew.engine.DataSet;
import org.sinew.engine.Evaluation;
import org.sinew.engine.Sinew;
import org.sinew.engine.Split;
import org.sinew.model.Chain;

/**
 * One track of labels, and how the study's scenarios divide its data. OPPORTUNITY is divided by its runs, as published.
 * Other data has no such runs, so it is divided by stretches of time.
 *
 * @param track whose published figures stand beside the results
 * @param original whether this is OPPORTUNITY
 */
record Arena(String track, DataSet data, boolean original) {
    private static final Split THIRDS = new Split(Split.By.BLOCKS, 3);

    /** The challenge had no quaternions. */
    List<String> settings() {
        return original ? List.of("sensors.quantities=acc,gyro,mag,euler,navacc,navgyro,compass") : List.of();
    }

    DataSet challengeData() {
        return original ? data.only(file -> file.matches("(?is)(.*/)?S[123]-[^/]*")) : data;
    }

    Split challengeSplit() {
        return original ? Split.parse("recording=S2-ADL4,S2-ADL5,S3-ADL4,S3-ADL5") : THIRDS;
    }

    /** By subject, the weighted F1 of a chain that was trained on that subject alone. */
    Map<String, Double> dependent(Sinew sinew, Chain chain, List<String> subjects) {
        Map<String, Double> scores = new LinkedHashMap<>();
        if (original) {
            for (String subject : subjects) {
                DataSet own = data.only(file -> file.matches("(?is)(.*/)?" + Pattern.quote(subject) + "-[^/]*"));
                scores.put(
                        subject,
                        sinew.evaluate(chain, own, Split.parse("recording=*-ADL4,*-ADL5"))
                                .pooled()
                                .weightedF1());
            }
            return scores;
        }
        List<Evaluation.Fold> folds = sinew.evaluate(chain, data, new Split(Split.By.WITHIN, THIRDS.folds()))
                .folds();
        for (String subject : subjects) {
            scores.put(
                    subject,
                    folds.stream()
                            .filter(fold -> fold.name().startsWith(subject + ", part "))
                            .mapToDouble(Evaluation.Fold::weightedF1)
                            .average()
                            .orElse(Double.NaN));
        }
        return scores;
    }
}
