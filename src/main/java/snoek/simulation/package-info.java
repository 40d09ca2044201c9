/** Internal. The closed loop: futures, observations, assessments, and the manager who applies a rule. */
@NullMarked
package snoek.simulation;

import org.jspecify.annotations.NullMarked;
