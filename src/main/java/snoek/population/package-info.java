/** Internal. Biology, recruitment, the year step and equilibria, each with its adjoint. No files and no likelihood. */
@NullMarked
package snoek.population;

import org.jspecify.annotations.NullMarked;
