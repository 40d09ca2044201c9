/** Internal. The means of reverse-mode differentiation: a small graph for schedules, and rows with adjoints. */
@NullMarked
package snoek.population.gradient;

import org.jspecify.annotations.NullMarked;
