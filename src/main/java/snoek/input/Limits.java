package snoek.input;

/** The largest inputs that are accepted, each far above real use. */
public final class Limits {
    public static final int YAML_BYTES = 1 << 20;
    public static final int TABLE_BYTES = 8 << 20;
    /** All the parts of an .xlsx file, once unpacked. */
    public static final int WORKBOOK_BYTES = 16 << 20;

    public static final int TABLE_ROWS = 100_000;
    public static final int TABLE_COLUMNS = 2000;
    /** Rows times columns. */
    public static final int TABLE_CELLS = 500_000;

    public static final int TABLE_LINE_CHARACTERS = 100_000;
    public static final int YAML_DEPTH = 40;
    /** Values in one YAML file, counting each alias as all that it stands for. */
    public static final int YAML_VALUES = 200_000;

    /** Fleets, indices, rules and the like in one section, and changes in one map. */
    public static final int NAMES = 1000;

    /** The size of a number in a YAML file, and one over the smallest but 0, so that products stay in a double's range. */
    public static final double MAGNITUDE = 1e100;

    public static final int AGE = 200;
    public static final int EARLIEST_YEAR = 0;
    public static final int LATEST_YEAR = 9999;
    public static final int HISTORY_YEARS = 1000;
    public static final int PROJECTION_YEARS = 1000;
    public static final int PARAMETERS = 3000;
    /** Models times trials. */
    public static final int MODELS = 20_000;

    public static final int REPLICATES = 100_000_000;
    /** Replicates times models, where the draws come from chains. */
    public static final int CHAIN_DRAWS = 2_000_000;

    public static final int FORMULA_CHARACTERS = 2000;

    private Limits() {}
}
