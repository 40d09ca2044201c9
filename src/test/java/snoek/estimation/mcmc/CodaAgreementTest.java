package snoek.estimation.mcmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the three classical tests to the values of coda 0.19-4. */
class CodaAgreementTest {

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/coda/reference.csv", numLinesToSkip = 1)
    void matchesCoda(ArgumentsAccessor row) {
        double[] chain = FixedChains.chain(
                row.getLong(0), row.getInteger(1), row.getDouble(2), row.getDouble(3), row.getDouble(4));

        assertThat(Geweke.z(chain)).isCloseTo(row.getDouble(5), within(1e-8));
        assertThat(RafteryLewis.of(chain)).isEqualTo(new RafteryLewis(row.getDouble(6), row.getDouble(7)));
        HeidelbergerWelch test = HeidelbergerWelch.of(chain);
        assertThat(test.stationary()).isEqualTo(row.getBoolean(8));
        if (test.stationary()) {
            assertThat(test.discarded() + 1).isEqualTo(row.getInteger(9));
        }
        assertThat(test.pValue()).isCloseTo(row.getDouble(10), within(1e-8));
        assertThat(test.mean()).isCloseTo(row.getDouble(11), within(1e-10));
        assertThat(test.halfWidth()).isCloseTo(row.getDouble(12), within(1e-10));
    }

    /** Anderson and Darling's (1952) percentage points. */
    @ParameterizedTest
    @CsvSource({"0.34730, 0.10", "0.46136, 0.05", "0.74346, 0.01", "1.16786, 0.001"})
    void cramerVonMisesTailMatchesItsTable(double statistic, double tail) {
        assertThat(HeidelbergerWelch.cramerVonMisesTail(statistic)).isCloseTo(tail, withinPercentage(0.01));
    }

    /** Cut at four terms, as in coda, the series turns back and passes the worst chains. */
    @Test
    void aChainFarFromStationaryFails() {
        double[] chain = FixedChains.chain(5, 2000, 0, 0, 0);
        for (int i = 0; i < 900; i++) {
            chain[i] += 5;
        }
        assertThat(HeidelbergerWelch.of(chain).pValue()).isLessThan(1e-9);
    }
}
