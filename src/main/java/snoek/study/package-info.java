/** Internal. A scenario as units of work: its grid and trials, the engines that run them, and tuning. */
@NullMarked
package snoek.study;

import org.jspecify.annotations.NullMarked;
