/** Internal. YAML with a file and line for every value, the declarations that check it, changes, and mistakes. */
@NullMarked
package snoek.input;

import org.jspecify.annotations.NullMarked;
