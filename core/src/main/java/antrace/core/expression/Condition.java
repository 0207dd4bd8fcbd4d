package antrace.core.expression;

import antrace.core.text.InputException;
import antrace.core.text.Words;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A statement about parameters' values, such as {@code search %in% c("2-opt", "3-opt") & ants > 10}. */
public final class Condition {
    public static final Condition ALWAYS = parse("TRUE");

    private final String source;
    private final Term term;

    private Condition(String source, Term term) {
        this.source = source;
        this.term = term;
    }

    public static Condition parse(String source) {
        return parse(source, name -> true);
    }

    /** Parses a condition. R's T and F are read as truth values, unless a parameter has that name. */
    public static Condition parse(String source, Predicate<String> isParameter) {
        Term term = ExpressionParser.parse(source, isParameter);
        boolean calculates =
                term instanceof Term.Call call && !call.operator().isTest() && call.operator() != Operator.IF_ELSE;
        if (calculates || (term instanceof Term.Literal literal && !(literal.value() instanceof Boolean))) {
            throw new InputException(
                    Words.quote(source) + " is neither true nor false. Compare it with something, as in x > 1.");
        }
        return new Condition(source.strip(), term);
    }

    /** A condition that cannot be decided, because it needs a parameter that has no value, does not hold. */
    public boolean holds(Map<String, ?> values) {
        return Boolean.TRUE.equals(new Interpreter(values).truth(term));
    }

    /** Whether the condition is decided, and false. */
    public boolean fails(Map<String, ?> values) {
        return Boolean.FALSE.equals(new Interpreter(values).truth(term));
    }

    /** Whether these values of some parameters keep the condition from holding, whatever values the others have. */
    public boolean isRuledOutBy(Map<String, ?> some) {
        if (term instanceof Term.Call call && call.operator() == Operator.AND) {
            return call.operands().stream().anyMatch(part -> new Condition(source, part).isRuledOutBy(some));
        }
        return some.keySet().containsAll(names()) && !holds(some);
    }

    public boolean isAlways() {
        return term instanceof Term.Literal literal && Boolean.TRUE.equals(literal.value());
    }

    public Condition and(Condition other) {
        if (isAlways() || other.isAlways()) {
            return isAlways() ? other : this;
        }
        return new Condition(
                "(" + source + ") & (" + other.source + ")", new Term.Call(Operator.AND, List.of(term, other.term)));
    }

    /** The names of the parameters that this condition mentions. */
    public List<String> names() {
        return term.names();
    }

    /** The constants that a parameter is tested against for equality, so that a misspelt constant can be caught. */
    public List<Object> constantsComparedWith(String parameter) {
        return term.callsOn(parameter)
                .filter(call -> call.operator().isEquality())
                .flatMap(call -> call.operands().stream())
                .flatMap(operand ->
                        operand instanceof Term.Literal literal ? Stream.of(literal.value()) : Stream.empty())
                .toList();
    }

    /**
     * Whether this condition uses the parameter in arithmetic, in an order comparison such as {@code <}, or as a truth
     * value. None of these uses works on a text value.
     */
    public boolean needsNumber(String parameter) {
        return term.needsNumber(parameter);
    }

    @Override
    public String toString() {
        return source;
    }
}
