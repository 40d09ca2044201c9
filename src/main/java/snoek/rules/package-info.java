/** The public interface for harvest control rules: implement {@link snoek.rules.HarvestRule}. Its subpackages are internal. */
@NullMarked
package snoek.rules;

import org.jspecify.annotations.NullMarked;
