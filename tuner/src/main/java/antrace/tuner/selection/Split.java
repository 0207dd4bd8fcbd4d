package antrace.tuner.selection;

import antrace.core.text.Numbers;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import java.util.function.Predicate;

/** A question about an instance. */
@JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
@JsonSubTypes({@JsonSubTypes.Type(Split.AtMost.class), @JsonSubTypes.Type(Split.OfFamilies.class)})
public sealed interface Split {
    boolean holds(Traits instance);

    /** An answer in words. */
    String text(boolean holds, Predicate<String> canBeMissing);

    /** With the lowest limit there is, only a missing value is at most that. */
    record AtMost(String feature, double limit, boolean orMissing) implements Split {
        static final double LOWEST = -Double.MAX_VALUE;

        @Override
        public boolean holds(Traits instance) {
            double value = instance.value(feature);
            return Double.isNaN(value) ? orMissing : value <= limit;
        }

        @Override
        public String text(boolean holds, Predicate<String> canBeMissing) {
            if (limit == LOWEST) {
                return feature + (holds ? " is missing" : " is known");
            }
            return feature
                    + (holds ? " <= " : " > ")
                    + Numbers.format(limit)
                    + ((holds == orMissing && canBeMissing.test(feature)) ? " or missing" : "");
        }
    }

    /** Any other family, and none, is outside. */
    record OfFamilies(List<String> families) implements Split {
        @Override
        public boolean holds(Traits instance) {
            return families.contains(instance.family());
        }

        @Override
        public String text(boolean holds, Predicate<String> canBeMissing) {
            return "family is " + (holds ? "" : "not ") + String.join(" or ", families);
        }
    }
}
