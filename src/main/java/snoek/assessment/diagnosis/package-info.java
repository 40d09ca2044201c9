/** Internal. The checks that a reviewer asks of a fit, and data simulated around one. */
@NullMarked
package snoek.assessment.diagnosis;

import org.jspecify.annotations.NullMarked;
