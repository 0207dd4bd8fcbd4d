package antrace.core.space;

import antrace.core.expression.Condition;
import antrace.core.expression.Formula;
import antrace.core.text.InputException;
import antrace.core.text.Numbers;
import antrace.core.text.Words;
import java.util.List;

/** Finds mistakes in a condition that parses, but of which a part can never hold. */
public final class ConditionCheck {
    private ConditionCheck() {}

    /** Throws if the condition compares a parameter with a value that it cannot have, or does arithmetic on text. */
    public static Condition check(Condition condition, ParameterSpace space) {
        condition.names().forEach(name -> checkUse(space.parameter(name), condition));
        return condition;
    }

    /**
     * Throws if a parameter's bounds do arithmetic on a categorical value that is text. Such bounds would silently
     * leave the parameter inactive.
     */
    public static void checkBounds(Parameter<?> parameter, ParameterSpace space) {
        for (Formula bound :
                parameter.bounds().map(both -> List.of(both.low(), both.high())).orElse(List.of())) {
            for (String name : bound.names()) {
                if (bound.needsNumber(name) && space.parameter(name).valid() instanceof Choices<?> choices) {
                    List<String> words = choices.values().stream()
                            .filter(value -> value instanceof String text && !Numbers.isNumber(text))
                            .map(Domain::format)
                            .toList();
                    // If the values mix text and numbers, the parameter's condition may exclude the text values.
                    boolean mayBeExcluded = words.size() < choices.values().size()
                            && parameter.condition().names().contains(name);
                    if (!words.isEmpty() && !mayBeExcluded) {
                        throw new InputException("the bound " + Words.quote(bound.toString()) + " of "
                                + parameter.name() + " needs a number, but " + name + " can be "
                                + Words.quote(words.get(0)) + ". Name a numeric parameter, or write ifelse(" + name
                                + " == " + Words.quote(words.get(0)) + ", 1, 2).");
                    }
                }
            }
        }
    }

    private static void checkUse(Parameter<?> parameter, Condition condition) {
        String name = parameter.name();
        boolean words = parameter.valid() instanceof Choices<?> choices
                && choices.values().stream()
                        .map(Domain::format)
                        .noneMatch(text ->
                                Numbers.isNumber(text) || Numbers.truth(text).isPresent());
        if (words && condition.needsNumber(name)) {
            throw new InputException(name + " is a word, not a number or a truth value. Test it with ==, != or %in%.");
        }
        for (Object constant : condition.constantsComparedWith(name)) {
            String text = Domain.format(constant);
            if ((words || constant instanceof String)
                    && parameter.parse(text) instanceof String spelling
                    && !spelling.equals(text)) {
                throw new InputException(
                        name + " is never " + Words.quote(text) + ". Write " + Words.quote(spelling) + ".");
            }
        }
    }
}
