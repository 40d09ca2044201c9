/** Internal. What a model file says, checked and immutable. */
@NullMarked
package snoek.assessment.spec;

import org.jspecify.annotations.NullMarked;
