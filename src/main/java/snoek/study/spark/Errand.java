package snoek.study.spark;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import snoek.study.Conditioned;
import snoek.study.Unit;

/** One Spark task: a unit to project with its fitted model or, without one, the model to fit. */
record Errand(Unit piece, @Nullable Conditioned fitted) implements Serializable {}
