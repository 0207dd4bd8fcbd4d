package antrace.core.expression;

import antrace.core.text.InputException;
import antrace.core.text.Words;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** A number that is calculated from parameters' values, such as {@code min(ants, 50) / 2}. */
public final class Formula {
    private final String source;
    private final Term term;

    private Formula(String source, Term term) {
        this.source = source;
        this.term = term;
    }

    public static Formula parse(String source) {
        Term term = ExpressionParser.parse(source, name -> true);
        if (term instanceof Term.Call call
                ? call.operator().isTest()
                : term instanceof Term.Literal literal && !(literal.value() instanceof Double)) {
            throw new InputException(Words.quote(source) + " is not a number. Write one, or a formula such as 2 * n.");
        }
        return new Formula(source.strip(), term);
    }

    /** The result, or empty if the formula needs a parameter that has no value or the result is not finite. */
    public OptionalDouble value(Map<String, ?> values) {
        double value = new Interpreter(values).number(term);
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** The names of the parameters that this formula mentions. */
    public List<String> names() {
        return term.names();
    }

    /** Whether this formula needs the parameter's value as a number, and does not only test it for equality. */
    public boolean needsNumber(String parameter) {
        return term.needsNumber(parameter);
    }

    @Override
    public String toString() {
        return source;
    }
}
