/** Internal. A model file as an objective: its fit, what follows from it, and draws of its parameters. */
@NullMarked
package snoek.assessment;

import org.jspecify.annotations.NullMarked;
