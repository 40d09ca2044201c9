/** The public entry: {@link snoek.Snoek}. Of the other packages only {@link snoek.rules} is public. */
@NullMarked
package snoek;

import org.jspecify.annotations.NullMarked;
