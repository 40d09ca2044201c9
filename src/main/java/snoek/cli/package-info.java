/** Internal. One small class for each command. */
@NullMarked
package snoek.cli;

import org.jspecify.annotations.NullMarked;
