package antrace.tuner.selection;

import antrace.core.collect.Lists;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;

/** A decision tree that gives each instance a number from 0: that of a group, or of a portfolio's member. */
@JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
@JsonSubTypes({@JsonSubTypes.Type(Rule.Leaf.class), @JsonSubTypes.Type(Rule.Branch.class)})
public sealed interface Rule {

    record Leaf(int choice) implements Rule {
        public static final Rule FIRST = new Leaf(0);
    }

    record Branch(Split question, Rule yes, Rule no) implements Rule {}

    /** The answers that lead to a leaf. */
    record Route(List<Answer> answers, int choice) {}

    record Answer(Split question, boolean holds) {}

    /** The rule that gives each of these families its position. Any other is taken for the last. */
    static Rule byFamily(List<String> families) {
        return families.size() == 1
                ? Leaf.FIRST
                : new Branch(
                        new Split.OfFamilies(families.subList(0, 1)),
                        Leaf.FIRST,
                        byFamily(families.subList(1, families.size())).map(position -> position + 1));
    }

    default int choose(Traits instance) {
        return this instanceof Branch own
                ? (own.question.holds(instance) ? own.yes : own.no).choose(instance)
                : ((Leaf) this).choice;
    }

    /** With other choices, and without the questions that then decide nothing. */
    default Rule map(IntUnaryOperator change) {
        if (this instanceof Branch own) {
            Rule yes = own.yes.map(change);
            Rule no = own.no.map(change);
            return yes.equals(no) ? yes : new Branch(own.question, yes, no);
        }
        return new Leaf(change.applyAsInt(((Leaf) this).choice));
    }

    default List<Route> routes() {
        if (this instanceof Branch own) {
            return Lists.flatMap(List.of(true, false), holds -> {
                List<Answer> answer = List.of(new Answer(own.question, holds));
                return Lists.map(
                        (holds ? own.yes : own.no).routes(),
                        rest -> new Route(Lists.concat(answer, rest.answers), rest.choice));
            });
        }
        return List.of(new Route(List.of(), ((Leaf) this).choice));
    }

    /** In ascending order. */
    default List<Integer> choices() {
        return List.copyOf(new TreeSet<>(Lists.map(routes(), Route::choice)));
    }

    default List<Split> questions() {
        return this instanceof Branch own
                ? Lists.concat(List.of(own.question), own.yes.questions(), own.no.questions())
                : List.of();
    }

    /** The features that the rule asks for. */
    default List<String> features() {
        return Lists.distinct(Lists.flatMap(
                questions(), own -> own instanceof Split.AtMost limit ? List.of(limit.feature()) : List.<String>of()));
    }

    /** The time that choosing takes for this instance. */
    default double seconds(Traits instance) {
        return features().isEmpty() ? 0 : instance.seconds();
    }
}
