package antrace.core.space;

import antrace.core.expression.Condition;
import antrace.core.expression.Formula;
import antrace.core.text.InputException;
import antrace.core.text.Numbers;
import antrace.core.text.Words;
import java.util.List;

/** Finds the slips that leave a condition readable, but make part of it never hold. */
public final class ConditionCheck {
    private ConditionCheck() {}

    /** Throws for a value that its parameter does not have, and for arithmetic on a word. */
    public static Condition check(Condition condition, ParameterSpace space) {
        condition.names().forEach(name -> checkUse(space.parameter(name), condition));
        return condition;
    }

    /** Throws if a parameter's bounds calculate with a category that is text, which would silently leave it inactive. */
    public static void checkBounds(Parameter<?> parameter, ParameterSpace space) {
        for (Formula bound :
                parameter.bounds().map(both -> List.of(both.low(), both.high())).orElse(List.of())) {
            for (String name : bound.names()) {
                if (bound.needsNumber(name) && space.parameter(name).valid() instanceof Choices<?> choices) {
                    List<String> words = choices.values().stream()
                            .filter(value -> value instanceof String text && !Numbers.isNumber(text))
                            .map(Domain::format)
                            .toList();
                    // The parameter's condition may keep the words among numbers out.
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
