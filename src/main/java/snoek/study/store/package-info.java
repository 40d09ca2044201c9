/** Internal. Finished work on disk: checkpoints to go on from, and shards to merge. */
@NullMarked
package snoek.study.store;

import org.jspecify.annotations.NullMarked;
