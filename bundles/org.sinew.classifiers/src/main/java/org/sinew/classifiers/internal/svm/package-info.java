/** The support vector machine, trained by libsvm. */
@NullMarked
package org.sinew.classifiers.internal.svm;

import org.jspecify.annotations.NullMarked;
