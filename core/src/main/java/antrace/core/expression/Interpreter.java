package antrace.core.expression;

import static java.util.stream.Collectors.joining;

import antrace.core.text.Numbers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a term. Null stands for R's NA, which is the value of an inactive parameter and of arithmetic on text. NA
 * propagates through everything but {@code FALSE & NA}, {@code TRUE | NA} and {@code %in%}.
 */
final class Interpreter {
    private final Map<String, ?> values;

    Interpreter(Map<String, ?> values) {
        this.values = values;
    }

    @Nullable
    Boolean truth(Term term) {
        Object value = value(term);
        if (value instanceof Number number) {
            return number.doubleValue() != 0;
        }
        return value == null ? null : Numbers.truth(value.toString()).orElse(null);
    }

    /** The term's value as a number, or NaN if the value is NA. */
    double number(Term term) {
        return asNumber(value(term));
    }

    /**
     * Whether two values are equal. A categorical value equals the unquoted number or truth value that it spells, so
     * {@code level == 2} holds for the value "2".
     */
    static boolean same(Object a, Object b) {
        if (a instanceof String && b instanceof String) {
            return a.equals(b);
        }
        if (a instanceof Boolean || b instanceof Boolean) {
            return Numbers.truth(text(a)).equals(Numbers.truth(text(b)));
        }
        return asNumber(a) == asNumber(b);
    }

    private @Nullable Object value(Term term) {
        if (term instanceof Term.Call call) {
            Operator operator = call.operator();
            if (operator == Operator.IS_NA) {
                return value(call.operands().get(0)) == null;
            }
            if (operator.isPaste()) {
                return call.operands().stream()
                        .map(operand -> Optional.ofNullable(value(operand))
                                .map(Interpreter::text)
                                .orElse("NA"))
                        .collect(joining(operator == Operator.PASTE ? " " : ""));
            }
            if (operator == Operator.IS_TRUE) {
                return Boolean.TRUE.equals(truth(call.operands().get(0)));
            }
            if (operator == Operator.IF_ELSE) {
                Boolean test = truth(call.operands().get(0));
                return test == null ? null : value(call.operands().get(test ? 1 : 2));
            }
            if (operator.isLogical()) {
                return logic(operator, call.operands());
            }
            return operator.isComparison() ? compare(operator, call.operands()) : calculate(operator, call.operands());
        }
        return term instanceof Term.Name name ? values.get(name.name()) : ((Term.Literal) term).value();
    }

    private @Nullable Boolean logic(Operator operator, List<Term> operands) {
        if (operator == Operator.NOT || operator == Operator.XOR) {
            Boolean left = truth(operands.get(0));
            Boolean right = operator == Operator.NOT ? Boolean.TRUE : truth(operands.get(1));
            return (left == null || right == null) ? null : !left.equals(right);
        }
        boolean decisive = operator == Operator.OR || operator == Operator.ANY;
        boolean isKnown = true;
        for (Term operand : operands) {
            Boolean truth = truth(operand);
            if (truth != null && truth == decisive) {
                return decisive;
            }
            isKnown &= truth != null;
        }
        return isKnown ? !decisive : null;
    }

    private @Nullable Boolean compare(Operator operator, List<Term> operands) {
        Object left = value(operands.get(0));
        if (operator == Operator.IN) {
            return left != null && operands.stream().skip(1).anyMatch(member -> isMember(left, member));
        }
        Object right = value(operands.get(1));
        if (left == null || right == null) {
            return null;
        }
        if (operator == Operator.EQUAL || operator == Operator.UNEQUAL) {
            return same(left, right) == (operator == Operator.EQUAL);
        }
        double a = asNumber(left);
        double b = asNumber(right);
        if (Double.isNaN(a) || Double.isNaN(b)) {
            return null;
        }
        return switch (operator) {
            case LESS -> a < b;
            case AT_MOST -> a <= b;
            case GREATER -> a > b;
            default -> a >= b;
        };
    }

    private boolean isMember(Object value, Term member) {
        if (member instanceof Term.Call call && call.operator() == Operator.RANGE) {
            double from = number(call.operands().get(0));
            double to = number(call.operands().get(1));
            double number = asNumber(value);
            return number >= Math.min(from, to) && number <= Math.max(from, to) && (number - from) % 1 == 0;
        }
        Object other = value(member);
        return other != null && same(value, other);
    }

    private @Nullable Double calculate(Operator operator, List<Term> operands) {
        double a = number(operands.get(0));
        if (operands.size() == 1) {
            a = apply(operator, a);
        }
        for (Term operand : operands.subList(1, operands.size())) {
            double b = number(operand);
            a = switch (operator) {
                case PLUS, SUM -> Decimals.plus(a, b);
                case MINUS -> Decimals.plus(a, -b);
                case TIMES, PRODUCT -> Decimals.times(a, b);
                case DIVIDE -> Decimals.divided(a, b);
                case MODULO -> Decimals.plus(a, -Decimals.times(b, Math.floor(Decimals.divided(a, b))));
                case QUOTIENT -> Math.floor(Decimals.divided(a, b));
                case ROUND -> Math.rint(a * StrictMath.pow(10, b)) / StrictMath.pow(10, b);
                case POWER -> StrictMath.pow(a, b);
                case MIN -> Math.min(a, b);
                case MAX -> Math.max(a, b);
                default -> throw new IllegalStateException(operator + " takes one operand");
            };
        }
        return Double.isNaN(a) ? null : a;
    }

    private static double apply(Operator function, double a) {
        return switch (function) {
            case ABS -> Math.abs(a);
            case ROUND -> Math.rint(a);
            case FLOOR -> Math.floor(a);
            case CEILING -> Math.ceil(a);
            case TRUNC, AS_INTEGER -> a - a % 1;
            case SQRT -> Math.sqrt(a);
            case LOG -> StrictMath.log(a);
            case LOG2 ->
                a == Math.scalb(1.0, Math.getExponent(a)) ? Math.getExponent(a) : StrictMath.log(a) / StrictMath.log(2);
            case LOG10 -> StrictMath.log10(a);
            case EXP -> StrictMath.exp(a);
            default -> a;
        };
    }

    private static double asNumber(@Nullable Object value) {
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        if (value instanceof Boolean truth) {
            return truth ? 1 : 0;
        }
        return value instanceof String text && Numbers.isNumber(text) ? Double.parseDouble(text) : Double.NaN;
    }

    private static String text(Object value) {
        return value instanceof Number number ? Numbers.format(number.doubleValue()) : value.toString();
    }
}
