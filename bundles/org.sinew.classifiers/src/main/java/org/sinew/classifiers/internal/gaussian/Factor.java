package org.sinew.classifiers.internal.gaussian;

import org.sinew.api.State;
import org.sinew.classifiers.internal.Stored;

/**
 * The lower triangular L for which a covariance is L Lᵀ.
 *
 * @param packed row after row, each up to its diagonal
 */
record Factor(int size, double[] packed) {
    static long length(int size) {
        return size * (size + 1L) / 2;
    }

    static Factor read(State state, int size) {
        double[] packed = Stored.finite(state, "cholesky", length(size));
        for (int i = 1; i <= size; i++) {
            Stored.require(packed[(int) length(i) - 1] > 0, "cholesky");
        }
        return new Factor(size, packed);
    }

    /** Solves L y = vector in place. The squared length of y is the vector's squared Mahalanobis length. */
    double[] whiten(double[] vector) {
        int start = 0;
        for (int i = 0; i < size; i++) {
            double rest = vector[i];
            for (int j = 0; j < i; j++) {
                rest -= packed[start + j] * vector[j];
            }
            vector[i] = rest / packed[start + i];
            start += i + 1;
        }
        return vector;
    }

    /** Solves L Lᵀ x = vector in place. */
    double[] solve(double[] vector) {
        whiten(vector);
        for (int i = size - 1; i >= 0; i--) {
            int start = (int) length(i);
            vector[i] /= packed[start + i];
            for (int j = 0; j < i; j++) {
                vector[j] -= packed[start + j] * vector[i];
            }
        }
        return vector;
    }

    /** The logarithm of L's determinant, which is half that of the covariance's. */
    double logDeterminant() {
        double sum = 0;
        for (int i = 1; i <= size; i++) {
            sum += Math.log(packed[(int) length(i) - 1]);
        }
        return sum;
    }
}
