package antrace.core.expression;

import antrace.core.text.InputException;
import antrace.core.text.Numbers;
import antrace.core.text.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses the text of a condition or formula into a {@link Term}, by precedence climbing. */
final class ExpressionParser {
    private static final int MAX_DEPTH = 50;
    private static final int MAX_TOKENS = 1000;
    private static final int MAX_TERMS = 10_000;
    private static final Pattern TOKEN = Pattern.compile("""
            (?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?L?
            | [\\p{L}_][\\p{L}\\d_.]*+
            | "[^"]*+" | '[^']*+' | `[^`]++`
            | %in% | %% | %/% | && | \\|\\| | [=!<>]= | \\S
            """, Pattern.COMMENTS);
    private static final String END = "";

    private final String source;
    private final Predicate<String> isParameter;
    private final Deque<String> tokens = new ArrayDeque<>();
    private int depth;

    private ExpressionParser(String source, Predicate<String> isParameter) {
        this.source = source;
        this.isParameter = isParameter;
        // Text pasted from a word processor may have curly quotes.
        Matcher matcher =
                TOKEN.matcher(source.replaceAll("[\u201c\u201d]", "\"").replaceAll("[\u2018\u2019]", "'"));
        while (matcher.find()) {
            tokens.add(matcher.group());
            if (tokens.size() > MAX_TOKENS) {
                throw error("it has more than " + MAX_TOKENS + " parts. Split it into shorter clauses.");
            }
        }
    }

    static Term parse(String source, Predicate<String> isParameter) {
        ExpressionParser parser = new ExpressionParser(source, isParameter);
        Term term = parser.expression(1);
        parser.expect(END);
        if (term.walk().anyMatch(part -> is(Operator.VECTOR, part))) {
            throw parser.error(
                    "several values in c() can only stand after %in%, or inside any, all, sum, prod, min or max.");
        }
        long members = term.walk()
                .filter(part -> is(Operator.IN, part))
                .flatMap(in -> ((Term.Call) in).operands().stream().skip(1))
                .filter(member -> is(Operator.RANGE, member))
                .count();
        if (term.walk().filter(part -> is(Operator.RANGE, part)).count() > members) {
            throw parser.error("a sequence such as 1:3 can only stand after %in%.");
        }
        return term;
    }

    private static boolean is(Operator operator, Term term) {
        return term instanceof Term.Call call && call.operator() == operator;
    }

    private Term expression(int lowest) {
        if (++depth > MAX_DEPTH) {
            throw error("it is nested more than " + MAX_DEPTH + " deep. Simplify it.");
        }
        Term left = operand();
        for (Operator next = infix(lowest); next != null; next = infix(lowest)) {
            take();
            List<Term> operands = new ArrayList<>(List.of(left));
            if (next == Operator.IN) {
                operands.addAll(members());
            } else {
                operands.add(expression(next == Operator.POWER ? Operator.SIGN_PRECEDENCE : next.precedence + 1));
            }
            if (next.isComparison() && infix(Operator.EQUAL.precedence) != null && next != Operator.IN) {
                throw error("comparisons cannot be chained. Write a < b & b < c.");
            }
            left = new Term.Call(next, operands);
        }
        depth--;
        return left;
    }

    private @Nullable Operator infix(int lowest) {
        return Operator.of(peek()).filter(o -> o.precedence >= lowest).orElse(null);
    }

    private Term operand() {
        String token = take();
        if (token.equals("(")) {
            Term inner = expression(1);
            expect(")");
            return inner;
        }
        if (token.equals("!")) {
            return new Term.Call(Operator.NOT, List.of(expression(Operator.NOT_PRECEDENCE)));
        }
        if (token.equals("-") || token.equals("+")) {
            Operator sign = token.equals("-") ? Operator.MINUS : Operator.PLUS;
            return new Term.Call(sign, List.of(new Term.Literal(0.0), expression(Operator.SIGN_PRECEDENCE)));
        }
        String digits = token.replaceFirst("(?<=\\d)L$", "");
        if (Numbers.isNumber(digits)) {
            return new Term.Literal(Numbers.real(digits));
        }
        if (token.length() > 1 && token.startsWith("`")) {
            return new Term.Name(token.substring(1, token.length() - 1));
        }
        if ((token.equals("T") || token.equals("F")) && !isParameter.test(token)) {
            return new Term.Literal(token.equals("T"));
        }
        if (token.length() > 1 && (token.startsWith("\"") || token.startsWith("'"))) {
            return new Term.Literal(token.substring(1, token.length() - 1));
        }
        if (token.equalsIgnoreCase("true") || token.equalsIgnoreCase("false")) {
            return new Term.Literal(Boolean.valueOf(token));
        }
        if (!token.isEmpty() && (Character.isLetter(token.codePointAt(0)) || token.startsWith("_"))) {
            return peek().equals("(") ? function(token) : new Term.Name(token);
        }
        throw unexpected(token, "a name or a value");
    }

    private Term function(String name) {
        if (name.equals("c")) {
            List<Term> items = list("(", ")");
            return items.size() == 1 ? items.get(0) : new Term.Call(Operator.VECTOR, items);
        }
        Operator function = Operator.of(name)
                .filter(Operator::isFunction)
                .orElseThrow(() -> error("there is no function " + Words.quote(name) + ". "
                        + Words.suggest(name, Operator.functions())));
        if (function.isSummary()) {
            return summary(function);
        }
        List<Term> arguments = list("(", ")");
        if (arguments.size() > function.mostArguments() || arguments.size() < function.fewestArguments()) {
            throw error(name + " takes "
                    + switch (function) {
                        case ROUND -> "at most two arguments.";
                        case XOR -> "two arguments.";
                        case IF_ELSE -> "three arguments.";
                        default -> "one argument.";
                    });
        }
        return new Term.Call(function, arguments);
    }

    private Term summary(Operator function) {
        List<Term> arguments = new ArrayList<>();
        boolean skipsMissing = false;
        for (String before = "("; before.equals("(") || peek().equals(","); before = ",") {
            expect(before);
            if (peek().equals("na.rm") && !arguments.isEmpty()) {
                take();
                expect("=");
                String truth = take();
                skipsMissing = truth.equals("T") || truth.equals("TRUE");
                if (!skipsMissing && !truth.equals("F") && !truth.equals("FALSE")) {
                    throw unexpected(truth, "TRUE or FALSE");
                }
            } else {
                arguments.addAll(Vectors.elements(expression(1)));
            }
        }
        expect(")");
        if (skipsMissing) {
            arguments.replaceAll(argument -> Vectors.skippingMissing(function, argument));
        }
        Term call = new Term.Call(function, List.copyOf(arguments));
        if (call.walk().limit(MAX_TERMS + 1).count() > MAX_TERMS) {
            throw error("with its vectors expanded, it has more than " + MAX_TERMS
                    + " parts. Split it into shorter clauses.");
        }
        return call;
    }

    private List<Term> members() {
        if (peek().equals("c")) {
            take();
            return list("(", ")");
        }
        return peek().equals("[") ? list("[", "]") : List.of(expression(Operator.RANGE.precedence));
    }

    private List<Term> list(String open, String close) {
        expect(open);
        List<Term> items = new ArrayList<>(List.of(expression(1)));
        while (peek().equals(",")) {
            take();
            items.add(expression(1));
        }
        expect(close);
        return items;
    }

    private void expect(String wanted) {
        String token = take();
        if (!token.equals(wanted)) {
            throw unexpected(token, wanted.equals(END) ? "an operator" : Words.quote(wanted));
        }
    }

    private InputException unexpected(String token, String wanted) {
        String remedy = switch (token) {
            case END -> " In a YAML list in [ ], put quotes around a clause that has a comma.";
            case "=" -> " Compare with ==.";
            case "and", "or", "not" -> " Write & for and, | for or, ! for not.";
            case "in" -> " Write x %in% c(\"a\", \"b\").";
            case "\"", "'" -> " Close the quote.";
            default -> "";
        };
        return error("expected " + wanted + " but found " + (token.equals(END) ? "its end" : Words.quote(token)) + "."
                + remedy);
    }

    private InputException error(String problem) {
        return new InputException("cannot read " + Words.quote(source) + ": " + problem);
    }

    private String peek() {
        return tokens.isEmpty() ? END : tokens.getFirst();
    }

    private String take() {
        return tokens.isEmpty() ? END : tokens.removeFirst();
    }
}
