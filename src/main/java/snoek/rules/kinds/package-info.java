/** Internal. The built-in rules, and the three ways to bring one's own. */
@NullMarked
package snoek.rules.kinds;

import org.jspecify.annotations.NullMarked;
