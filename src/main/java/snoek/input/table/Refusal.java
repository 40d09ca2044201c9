package snoek.input.table;

import snoek.input.Location;

/** A mistake after which the rest of a table can't be read. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Location location;
    private final String reason;

    Refusal(Location location, String reason) {
        super(reason);
        this.location = location;
        this.reason = reason;
    }

    Location location() {
        return location;
    }

    String reason() {
        return reason;
    }
}
