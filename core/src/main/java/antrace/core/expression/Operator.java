package antrace.core.expression;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The operators and functions, with R's precedence. A higher precedence binds tighter, and 0 marks an entry that is not
 * an infix operator.
 */
enum Operator {
    OR("|", 1),
    AND("&", 2),
    NOT("!", 0),
    EQUAL("==", 4),
    UNEQUAL("!=", 4),
    LESS("<", 4),
    AT_MOST("<=", 4),
    GREATER(">", 4),
    AT_LEAST(">=", 4),
    PLUS("+", 5),
    MINUS("-", 5),
    TIMES("*", 6),
    DIVIDE("/", 6),
    MODULO("%%", 7),
    QUOTIENT("%/%", 7),
    IN("%in%", 7),
    /** A sequence such as {@code 1:3}, which is allowed only after {@code %in%}. */
    RANGE(":", 8),
    POWER("^", 10),
    MIN("min", 0),
    MAX("max", 0),
    ABS("abs", 0),
    ROUND("round", 0),
    FLOOR("floor", 0),
    CEILING("ceiling", 0),
    TRUNC("trunc", 0),
    SQRT("sqrt", 0),
    LOG("log", 0),
    EXP("exp", 0),
    AS_NUMERIC("as.numeric", 0),
    AS_INTEGER("as.integer", 0),
    IS_NA("is.na", 0),
    IS_TRUE("isTRUE", 0),
    ANY("any", 0),
    ALL("all", 0),
    XOR("xor", 0),
    IF_ELSE("ifelse", 0),
    PASTE("paste", 0),
    PASTE0("paste0", 0),
    SUM("sum", 0),
    PRODUCT("prod", 0),
    LOG2("log2", 0),
    LOG10("log10", 0),
    /** R's {@code c(...)}. It exists only during parsing, since {@link Vectors} expands it into single values. */
    VECTOR("c", 0);

    static final int NOT_PRECEDENCE = 3;
    static final int SIGN_PRECEDENCE = 9;

    private static final Map<String, Operator> BY_SYMBOL =
            Arrays.stream(values()).collect(Collectors.toMap(operator -> operator.symbol, operator -> operator));

    final String symbol;
    final int precedence;

    Operator(String symbol, int precedence) {
        this.symbol = symbol;
        this.precedence = precedence;
    }

    static Optional<Operator> of(String token) {
        return Optional.ofNullable(
                BY_SYMBOL.get(token.equals("&&") || token.equals("||") ? token.substring(1) : token));
    }

    static List<String> functions() {
        return Arrays.stream(values())
                .filter(operator -> operator.isFunction() && operator != VECTOR)
                .map(function -> function.symbol)
                .toList();
    }

    boolean isFunction() {
        return Character.isLetter(symbol.charAt(0));
    }

    int fewestArguments() {
        return this == IF_ELSE ? 3 : this == XOR ? 2 : 1;
    }

    int mostArguments() {
        return isPaste() ? Integer.MAX_VALUE : this == ROUND ? 2 : fewestArguments();
    }

    /** Whether this function reduces any number of values to one. R calls such functions summaries. */
    boolean isSummary() {
        return this == MIN || this == MAX || this == SUM || this == PRODUCT || this == ANY || this == ALL;
    }

    boolean isPaste() {
        return this == PASTE || this == PASTE0;
    }

    boolean isLogical() {
        return this == OR || this == AND || this == NOT || this == ANY || this == ALL || this == XOR;
    }

    boolean isEquality() {
        return this == EQUAL || this == UNEQUAL || this == IN;
    }

    boolean isComparison() {
        return precedence == EQUAL.precedence || this == IN;
    }

    /** Whether the result is a truth value. */
    boolean isTest() {
        return isLogical() || isComparison() || this == IS_NA || this == IS_TRUE;
    }
}
