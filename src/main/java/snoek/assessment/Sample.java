package snoek.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import snoek.estimation.mcmc.McmcSettings;
import snoek.work.Parallel;
import snoek.work.Progress;

/**
 * The draws of one fit.
 *
 * @param asked how many were asked for; those that failed are left out of {@code draws}
 * @param posterior the chains that they came from, if they did
 */
public record Sample(List<Draw> draws, int asked, @Nullable PosteriorSample posterior) {

    public static Sample of(
            Fit fit, Uncertainty method, McmcSettings settings, int count, long key, int threads, Progress.Task task) {
        PosteriorSample posterior =
                method == Uncertainty.MCMC ? new PosteriorSample(fit, settings, count, key, threads) : null;
        List<Draw> draws = new ArrayList<>();
        int batch = 50;
        Parallel.<List<Draw>>inOrder(
                threads,
                (count + batch - 1) / batch,
                () -> {
                    Draws source = new Draws(fit);
                    return b -> IntStream.range(b * batch, Math.min(count, (b + 1) * batch))
                            .mapToObj(i -> {
                                task.advance(1);
                                return Optional.ofNullable(
                                        posterior == null
                                                ? source.next(method, Draws.key(key, i))
                                                : source.at(posterior.points().get(i)));
                            })
                            .flatMap(Optional::stream)
                            .toList();
                },
                draws::addAll);
        return new Sample(draws, count, posterior);
    }

    public int failed() {
        return asked - draws.size();
    }
}
