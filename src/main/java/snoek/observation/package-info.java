/** Internal. Each kind of data once: what it expects to see, its likelihood, and how it is simulated. */
@NullMarked
package snoek.observation;

import org.jspecify.annotations.NullMarked;
