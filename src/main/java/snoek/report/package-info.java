/** Internal. Result files and the tables of the terminal. */
@NullMarked
package snoek.report;

import org.jspecify.annotations.NullMarked;
