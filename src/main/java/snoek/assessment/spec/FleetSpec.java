package snoek.assessment.spec;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A fleet: one component with known catches, or several whose F is estimated.
 *
 * @param catches from the model's first year; null where F is estimated
 */
public record FleetSpec(String name, List<ComponentSpec> components, double @Nullable [] catches) {

    FleetSpec lasting(int years) {
        return new FleetSpec(name, components, catches == null ? null : Arrays.copyOf(catches, years));
    }
}
