/** Internal. Optimiser, Hessian, MCMC and keyed random numbers, over any objective. Knows no fish. */
@NullMarked
package snoek.estimation;

import org.jspecify.annotations.NullMarked;
