/** Internal. The keys of a scenario file, and its reader. */
@NullMarked
package snoek.study.scenario;

import org.jspecify.annotations.NullMarked;
