package snoek.assessment.spec;

import org.jspecify.annotations.Nullable;

/** What a series looks at in one stock: through a component's selectivity, or through a curve. */
public record View(
        int stock,
        @Nullable ComponentSpec component,
        @Nullable Selectivity selectivity) {

    public static View of(ComponentSpec component) {
        return new View(component.stock(), component, null);
    }

    public boolean startedBy(int year) {
        return component == null || year >= component.firstYear();
    }
}
