/** Internal. A rule file: the rule, its assessment and its limits. */
@NullMarked
package snoek.rules.plan;

import org.jspecify.annotations.NullMarked;
