package snoek.rules.kinds;

import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import snoek.input.Node;
import snoek.input.Problems;
import snoek.input.Text;
import snoek.rules.HarvestRule;

/** A user's Java class, found on the class path. */
public final class ClassRule implements RuleSource {
    private final Constructor<? extends HarvestRule> constructor;
    private final Map<String, Double> parameters;

    private ClassRule(Constructor<? extends HarvestRule> constructor, Map<String, Double> parameters) {
        this.constructor = constructor;
        this.parameters = parameters;
    }

    public static Optional<RuleSource> find(
            Node rule, Map<String, Double> parameters, Collection<String> builtIn, Problems problems) {
        Node type = rule.get("type");
        try {
            // Not initialised, so that naming a class which is no rule runs none of its code.
            Class<?> named =
                    Class.forName(type.text(""), false, Thread.currentThread().getContextClassLoader());
            if (!HarvestRule.class.isAssignableFrom(named)) {
                problems.error(type, "the class " + type.text() + " doesn't implement snoek.rules.HarvestRule");
                return Optional.empty();
            }
            boolean takesMap = Stream.of(named.getConstructors())
                    .anyMatch(one -> Arrays.equals(one.getParameterTypes(), new Class<?>[] {Map.class}));
            Class<? extends HarvestRule> rules = named.asSubclass(HarvestRule.class);
            ClassRule source = new ClassRule(
                    takesMap || !parameters.isEmpty() ? rules.getConstructor(Map.class) : rules.getConstructor(),
                    parameters);
            source.next();
            return Optional.of(source);
        } catch (ClassNotFoundException e) {
            problems.error(
                    type,
                    Text.quoted(type.text()) + " is no built-in rule, nor a class in SNOEK_CLASSPATH; "
                            + Text.suggest(type.text(), builtIn));
        } catch (NoSuchMethodException e) {
            problems.error(
                    type,
                    "the class needs a public constructor that takes a Map<String, Double>"
                            + (parameters.isEmpty() ? ", or nothing" : ", for its parameters"));
        } catch (RuleFailure | LinkageError e) {
            problems.error(type, "the class can't be used: " + e.getMessage());
        }
        return Optional.empty();
    }

    public Class<?> type() {
        return constructor.getDeclaringClass();
    }

    @Override
    public HarvestRule next() {
        try {
            return constructor.getParameterCount() == 0
                    ? constructor.newInstance()
                    : constructor.newInstance(parameters);
        } catch (ReflectiveOperationException e) {
            throw new RuleFailure("its constructor threw " + Objects.requireNonNullElse(e.getCause(), e));
        }
    }
}
