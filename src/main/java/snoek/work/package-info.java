/** Internal. What any stage may use to run: threads, progress, and Flight Recorder events. */
@NullMarked
package snoek.work;

import org.jspecify.annotations.NullMarked;
