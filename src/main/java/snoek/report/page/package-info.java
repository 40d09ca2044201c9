/** Internal. {@code report.html}, drawn from a folder's result files alone. Sentences and the main tables are written here; the page's scripts draw the charts. */
@NullMarked
package snoek.report.page;

import org.jspecify.annotations.NullMarked;
