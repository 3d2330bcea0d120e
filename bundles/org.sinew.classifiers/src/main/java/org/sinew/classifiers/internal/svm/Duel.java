package org.sinew.classifiers.internal.svm;

import java.util.Arrays;
import java.util.stream.IntStream;
import libsvm.svm;
import libsvm.svm_model;
import libsvm.svm_node;
import libsvm.svm_parameter;
import libsvm.svm_problem;

/**
 * The machine for one pair of classes. Its margin, positive for the first class, is the bias plus the sum of each
 * coefficient times the kernel at that row.
 *
 * @param rows the support vectors, by their number among the training rows
 */
record Duel(int[] rows, double[] coefficients, double bias) {
    private static final int CACHE_MEGABYTES = 40;
    private static final double TOLERANCE = 1e-3;

    static {
        svm.svm_set_print_string_function(text -> {});
    }

    static Duel train(double[][] vectors, int[] first, int[] second, double cost, double gamma) {
        int[] rows =
                IntStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
        svm_problem problem = new svm_problem();
        problem.l = rows.length;
        problem.x = Arrays.stream(rows).mapToObj(row -> nodes(vectors[row])).toArray(svm_node[][]::new);
        problem.y = new double[rows.length];
        Arrays.setAll(problem.y, i -> i < first.length ? 1 : -1);

        svm_parameter settings = new svm_parameter();
        settings.svm_type = svm_parameter.C_SVC;
        settings.kernel_type = svm_parameter.RBF;
        settings.C = cost;
        settings.gamma = gamma;
        settings.eps = TOLERANCE;
        settings.cache_size = CACHE_MEGABYTES;
        settings.shrinking = 1;
        // libsvm's probabilities draw on one Random that all threads share, so no seed could fix them.
        settings.probability = 0;

        svm_model model = svm.svm_train(problem, settings);
        int[] support = Arrays.stream(model.sv_indices)
                .map(fromOne -> rows[fromOne - 1])
                .toArray();
        return new Duel(support, model.sv_coef[0], -model.rho[0]);
    }

    private static svm_node[] nodes(double[] vector) {
        svm_node[] nodes = new svm_node[vector.length];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = new svm_node();
            nodes[i].index = i + 1;
            nodes[i].value = vector[i];
        }
        return nodes;
    }
}
