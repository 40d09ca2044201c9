/** Internal. Runs a study on Spark, which is on the class path only when it is asked for. */
@NullMarked
package snoek.study.spark;

import org.jspecify.annotations.NullMarked;
