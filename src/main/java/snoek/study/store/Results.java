package snoek.study.store;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import snoek.study.Conditioned;
import snoek.study.Unit;
import snoek.study.UnitResult;
import snoek.study.scenario.Scenario;

/** Fitted models and finished units as bytes, exact to the last bit. */
public final class Results {
    private Results() {}

    public static byte[] bytes(UnitResult result) {
        return Bytes.of(result, UnitResult::write);
    }

    public static byte[] bytes(Conditioned fit) {
        return Bytes.of(fit, Results::write);
    }

    static UnitResult unit(byte[] bytes, Scenario scenario, Unit unit) {
        return Bytes.parse(bytes, in -> UnitResult.read(in, scenario, unit));
    }

    static Conditioned fit(byte[] bytes) {
        return Bytes.parse(bytes, Results::read);
    }

    private static void write(Conditioned fit, DataOutputStream out) throws IOException {
        Bytes.writeNumbers(fit.point(), out);
        out.writeDouble(fit.nll());
        out.writeDouble(fit.aic());
        out.writeBoolean(fit.usable());
        Bytes.writeAll(fit.failures(), Bytes::writeText, out);
        Bytes.writeAll(fit.remarks(), Bytes::writeText, out);
        Bytes.writeAll(fit.estimates(), Results::writeEstimate, out);
        Bytes.writeAll(fit.history(), Results::writeHistory, out);
        Bytes.writeAll(List.of(fit.chainDraws()), Bytes::writeNumbers, out);
        out.writeDouble(fit.effectiveShare());
    }

    private static Conditioned read(DataInputStream in) throws IOException {
        return new Conditioned(
                Bytes.readNumbers(in),
                in.readDouble(),
                in.readDouble(),
                in.readBoolean(),
                Bytes.readAll(Bytes::readText, in),
                Bytes.readAll(Bytes::readText, in),
                Bytes.readAll(Results::readEstimate, in),
                Bytes.readAll(Results::readHistory, in),
                Bytes.readAll(Bytes::readNumbers, in).toArray(double[][]::new),
                in.readDouble());
    }

    private static void writeEstimate(Conditioned.Estimate estimate, DataOutputStream out) throws IOException {
        Bytes.writeText(estimate.quantity(), out);
        out.writeDouble(estimate.value());
        out.writeDouble(estimate.sd());
        Bytes.writeText(estimate.flag(), out);
    }

    private static Conditioned.Estimate readEstimate(DataInputStream in) throws IOException {
        return new Conditioned.Estimate(Bytes.readText(in), in.readDouble(), in.readDouble(), Bytes.readText(in));
    }

    private static void writeHistory(Conditioned.History history, DataOutputStream out) throws IOException {
        out.writeInt(history.stock());
        Bytes.writeText(history.quantity(), out);
        out.writeInt(history.firstYear());
        Bytes.writeNumbers(history.values(), out);
    }

    private static Conditioned.History readHistory(DataInputStream in) throws IOException {
        return new Conditioned.History(in.readInt(), Bytes.readText(in), in.readInt(), Bytes.readNumbers(in));
    }
}
