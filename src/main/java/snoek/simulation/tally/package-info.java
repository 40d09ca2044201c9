/** Internal. Sums, counts and quantiles of replicates, in a size that doesn't grow with their number. */
@NullMarked
package snoek.simulation.tally;

import org.jspecify.annotations.NullMarked;
