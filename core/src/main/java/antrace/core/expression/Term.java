package antrace.core.expression;

import java.util.List;
import java.util.stream.Stream;

/** A node of an expression's syntax tree. */
sealed interface Term {
    /** A Double, String or Boolean. */
    record Literal(Object value) implements Term {}

    /** A reference to a parameter. */
    record Name(String name) implements Term {}

    /** An operator or function with its operands. */
    record Call(Operator operator, List<Term> operands) implements Term {}

    default List<String> names() {
        return walk().flatMap(part -> part instanceof Name name ? Stream.of(name.name()) : Stream.empty())
                .distinct()
                .toList();
    }

    /** Whether this term uses the parameter in arithmetic, in an order comparison, or as a truth value. */
    default boolean needsNumber(String parameter) {
        Name name = new Name(parameter);
        return equals(name)
                || callsOn(parameter)
                        .anyMatch(call -> call.operator() == Operator.IF_ELSE
                                ? call.operands().get(0).equals(name)
                                : (!call.operator().isEquality()
                                        && !call.operator().isPaste()
                                        && call.operator() != Operator.IS_NA));
    }

    /** The calls that have this parameter as an operand. */
    default Stream<Call> callsOn(String parameter) {
        return walk().flatMap(part -> part instanceof Call call ? Stream.of(call) : Stream.empty())
                .filter(call -> call.operands().contains(new Name(parameter)));
    }

    default Stream<Term> walk() {
        return this instanceof Call call
                ? Stream.concat(Stream.of(this), call.operands().stream().flatMap(Term::walk))
                : Stream.of(this);
    }
}
