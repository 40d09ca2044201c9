/** Internal. The one reader of data tables, as people and spreadsheets save them. */
@NullMarked
package snoek.input.table;

import org.jspecify.annotations.NullMarked;
