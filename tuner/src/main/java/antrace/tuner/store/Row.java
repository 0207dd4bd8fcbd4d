package antrace.tuner.store;

import antrace.core.collect.Lists;
import antrace.tuner.output.Json;
import antrace.tuner.output.Records;
import antrace.tuner.run.Case;
import antrace.tuner.run.RunKey;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The current row of a query. Its columns are read by name. */
record Row(Database database, ResultSet row) {
    /** The column's value; empty for NULL. */
    Optional<Object> find(String column) {
        try {
            return Optional.ofNullable(row.getObject(column));
        } catch (SQLException e) {
            throw database.explain(e);
        }
    }

    String text(String column) {
        return find(column).orElseThrow().toString();
    }

    long whole(String column) {
        return ((Number) find(column).orElseThrow()).longValue();
    }

    int integer(String column) {
        return (int) whole(column);
    }

    boolean flag(String column) {
        return whole(column) != 0;
    }

    /** NaN for NULL, as which it was stored. */
    double real(String column) {
        return ((Number) find(column).orElse(Double.NaN)).doubleValue();
    }

    OptionalDouble optional(String column) {
        return Double.isNaN(real(column)) ? OptionalDouble.empty() : OptionalDouble.of(real(column));
    }

    /** The constant whose text the column holds. */
    <E> E constant(String column, E[] constants) {
        String text = text(column);
        return Arrays.stream(constants)
                .filter(one -> one.toString().equals(text))
                .findFirst()
                .orElseThrow();
    }

    <T> T json(String column, Class<T> type) {
        return Json.parse(text(column), type);
    }

    /** The record whose components are named like this row's columns. */
    <R extends Record> R as(Class<R> type) {
        Iterator<String> columns = Json.keys(type).iterator();
        return Records.of(
                type, Lists.map(List.of(type.getRecordComponents()), part -> value(columns.next(), part.getType())));
    }

    private Object value(String column, Class<?> type) {
        if (type.isEnum()) {
            return constant(column, type.getEnumConstants());
        }
        return switch (type.getSimpleName()) {
            case "int" -> integer(column);
            case "long" -> whole(column);
            case "double" -> real(column);
            case "boolean" -> flag(column);
            case "OptionalDouble" -> optional(column);
            default -> text(column);
        };
    }

    Case on() {
        return new Case(integer("instance"), whole("seed"));
    }

    /** The trial that the row names. */
    RunKey key() {
        return new RunKey(integer("configuration"), on().at(real("fidelity")));
    }
}
