/** Internal. Jones's length cohort analysis, and Thompson and Bell's prediction of yield from it. */
@NullMarked
package snoek.assessment.cohort;

import org.jspecify.annotations.NullMarked;
