/** Internal. The keys of a model file, and the readers that check what the keys alone can't. */
@NullMarked
package snoek.assessment.format;

import org.jspecify.annotations.NullMarked;
