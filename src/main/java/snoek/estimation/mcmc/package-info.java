/** Internal. The No-U-Turn sampler over any objective, and the diagnostics of its chains. Knows no fish. */
@NullMarked
package snoek.estimation.mcmc;

import org.jspecify.annotations.NullMarked;
