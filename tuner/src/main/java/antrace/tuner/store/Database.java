package antrace.tuner.store;

import antrace.core.collect.Lists;
import antrace.core.text.InputException;
import antrace.core.text.Place;
import antrace.core.text.Words;
import antrace.tuner.output.Failure;
import antrace.tuner.output.Records;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.util.OSInfo;

/** One SQLite connection with an open transaction. SQL errors become messages about the file and the disk. */
final class Database implements AutoCloseable {
    private static final int BUSY_MILLISECONDS = 10_000;
    // With the rollback journal, any reader blocks the writer, and must not end a tuning by that.
    private static final int MILLISECONDS_FOR_READERS = 24 * 3600 * 1000;

    /** The file that messages name. */
    private final Path file;

    private final Connection connection;
    private final boolean writable;
    private final Map<String, PreparedStatement> statements = new HashMap<>();

    /** The copy that was made for a migration which is not committed yet. */
    private Optional<Path> pendingCopy = Optional.empty();

    static {
        useUnpackedLibrary();
    }

    static Database forWriting(Path file) {
        return new Database(file, file, true);
    }

    static Database forReading(Path file) {
        return new Database(file, file, false);
    }

    /** A temporary copy, which may be written. Messages name the original. */
    static Database ofCopy(Path copy, Path original) {
        return new Database(copy, original, true);
    }

    private Database(Path opened, Path file, boolean writable) {
        this.file = file;
        this.writable = writable;
        SQLiteConfig config = new SQLiteConfig();
        // Otherwise each insert is followed by a query.
        config.setGetGeneratedKeys(false);
        // After a kill, the first connection to the file must roll the journal back, which needs write access.
        config.setReadOnly(!writable && new File(file + "-journal").length() == 0);
        config.setBusyTimeout(BUSY_MILLISECONDS);
        if (writable) {
            SQLiteConfig.JournalMode journal = JournalModes.of(opened);
            config.setJournalMode(journal);
            config.setBusyTimeout(
                    journal == SQLiteConfig.JournalMode.WAL ? BUSY_MILLISECONDS : MILLISECONDS_FOR_READERS);
            config.setSynchronous(SQLiteConfig.SynchronousMode.NORMAL);
        }
        try {
            // As a URI, so that ? and # in a folder's name stay part of the path.
            connection = config.createConnection("jdbc:sqlite:" + opened.toUri());
            connection.setAutoCommit(false);
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    static void loadLibrary() {
        try {
            new SQLiteConfig().createConnection("jdbc:sqlite::memory:").close();
        } catch (SQLException e) {
            // The first real use of the library will report the problem.
        }
    }

    /** Makes the object that will close this connection, and closes it here if that fails. */
    <T> T handOver(Function<Database, T> owner) {
        try {
            return owner.apply(this);
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    Path file() {
        return file;
    }

    /** Runs statements that are separated by semicolons. */
    void script(String sql) {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(sql);
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    /** Writes the whole database to another file. The connection must have no uncommitted changes. */
    void copyTo(Path target) {
        try {
            int status = connection
                    .unwrap(SQLiteConnection.class)
                    .getDatabase()
                    .backup("main", target.toUri().toString(), null);
            if (status != SQLiteErrorCode.SQLITE_OK.code) {
                throw new SQLException("cannot copy it to " + target, "", status);
            }
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    /**
     * Copies the database atomically before a migration. The copy is deleted again if this connection never commits.
     */
    void keepCopy(Path copy) {
        Path partial = Path.of(copy + ".partial");
        try {
            deleteWithJournals(partial);
            copyTo(partial);
            // Closing the copy takes it out of WAL mode.
            ofCopy(partial, file).close();
            Files.move(partial, copy, StandardCopyOption.ATOMIC_MOVE);
            pendingCopy = Optional.of(copy);
        } catch (IOException e) {
            throw new Failure(
                    "cannot copy " + file + " before migrating it: " + Words.reason(e) + ". The store is unchanged.",
                    e);
        } finally {
            deleteWithJournals(partial);
        }
    }

    private static void deleteWithJournals(Path database) {
        Stream.of("-journal", "-wal", "-shm", "").forEach(suffix -> new File(database + suffix).delete());
    }

    /**
     * Moves the rows of a table that meet a condition to the table {@code withdrawn}, so that they are neither used nor
     * lost.
     */
    void withdraw(String table, String reason, String condition) {
        String columns = String.join(
                ", ",
                query(
                        "SELECT name FROM pragma_table_info(?)",
                        row -> "'" + row.text("name") + "', " + row.text("name"),
                        table));
        update(
                "INSERT INTO withdrawn SELECT NULL, ?, ?, json_object(" + columns + ") FROM " + table + " WHERE "
                        + condition,
                table,
                reason);
        update("DELETE FROM " + table + " WHERE " + condition);
    }

    /** An empty optional and NaN are stored as NULL, and an enum as its text. */
    void update(String sql, Object... values) {
        try {
            bind(sql, values).executeUpdate();
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    /** Inserts a row, with a value for each of the table's columns. */
    void insert(String table, Object... values) {
        update("INSERT INTO " + table + " VALUES (?" + ", ?".repeat(values.length - 1) + ")", values);
    }

    /** Inserts a row of these first values and then the record's components. */
    void insertRecord(String table, Record rest, Object... first) {
        insert(table, Lists.concat(List.of(first), Records.components(rest)).toArray());
    }

    /** A table's rows in the order of their insertion. See {@link Row#as}. */
    <R extends Record> List<R> all(String table, Class<R> type) {
        return query("SELECT * FROM " + table + " ORDER BY rowid", row -> row.as(type));
    }

    /** The rows by their keys, in their order. */
    <K, V> Map<K, V> map(String sql, Function<Row, K> key, Function<Row, V> value) {
        Map<K, V> map = new LinkedHashMap<>();
        query(sql, row -> Map.entry(key.apply(row), value.apply(row)))
                .forEach(entry -> map.put(entry.getKey(), entry.getValue()));
        return map;
    }

    /** The rows of each key, in their order. */
    <K, V> Map<K, List<V>> groups(String sql, Function<Row, K> key, Function<Row, V> value) {
        Map<K, List<V>> groups = new LinkedHashMap<>();
        query(
                sql,
                row -> groups.computeIfAbsent(key.apply(row), unused -> new ArrayList<>())
                        .add(value.apply(row)));
        return groups;
    }

    <T> List<T> query(String sql, Function<Row, T> reader, Object... values) {
        try (ResultSet result = bind(sql, values).executeQuery()) {
            List<T> rows = new ArrayList<>();
            while (result.next()) {
                rows.add(reader.apply(new Row(this, result)));
            }
            return rows;
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    /**
     * Runs a reader that turns rows into values. A value that AntRace never writes, such as an unknown status, is
     * reported as damage to the file.
     */
    <T> T checked(Supplier<T> reader) {
        try {
            return reader.get();
        } catch (IllegalArgumentException | ClassCastException | IndexOutOfBoundsException | NoSuchElementException e) {
            throw damaged("a row holds a value that makes no sense");
        }
    }

    InputException damaged(String how) {
        return Place.of(file.toString())
                .error("the store is damaged: " + how
                        + ". Restore it from a copy, or pass --restart to move it aside.");
    }

    long number(String sql) {
        try (ResultSet result = bind(sql).executeQuery()) {
            return result.getLong(1);
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    void commit() {
        try {
            connection.commit();
            pendingCopy = Optional.empty();
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    /** Closes the connection, and discards the changes that are not committed. */
    @Override
    public void close() {
        try (connection) {
            for (PreparedStatement statement : statements.values()) {
                statement.close();
            }
            if (writable) {
                leaveOneFile();
            }
            pendingCopy.ifPresent(copy -> copy.toFile().delete());
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    /** Takes the database out of WAL mode, so that its file can be copied alone and opened from a read-only folder. */
    private void leaveOneFile() {
        try (Statement statement = connection.createStatement()) {
            connection.rollback();
            connection.setAutoCommit(true);
            statement.execute("PRAGMA busy_timeout = 0");
            statement.execute("PRAGMA journal_mode = DELETE");
        } catch (SQLException e) {
            // A reader or a full disk prevents the switch. The write-ahead log stays beside the file, and nothing is
            // lost.
        }
    }

    private PreparedStatement bind(String sql, Object... values) throws SQLException {
        PreparedStatement statement = statements.get(sql);
        if (statement == null) {
            statement = connection.prepareStatement(sql);
            statements.put(sql, statement);
        }
        for (int i = 0; i < values.length; i++) {
            if (values[i] instanceof OptionalDouble optional) {
                statement.setObject(i + 1, optional.isPresent() ? optional.getAsDouble() : null);
            } else if (values[i] instanceof Optional<?> optional) {
                statement.setObject(i + 1, optional.orElse(null));
            } else {
                statement.setObject(i + 1, values[i] instanceof Enum<?> ? values[i].toString() : values[i]);
            }
        }
        return statement;
    }

    RuntimeException explain(SQLException e) {
        return switch (SQLiteErrorCode.getErrorCode(e.getErrorCode() & 0xff)) {
            case SQLITE_NOTADB, SQLITE_CORRUPT ->
                Place.of(file.toString())
                        .error("this is not a tuning's store, or it is damaged. Restore it from a copy, or pass"
                                + " --restart to move it aside.");
            case SQLITE_FULL, SQLITE_IOERR ->
                new Failure(
                        "cannot write " + file + ": the disk is full, over its quota or failing. The runs stored so"
                                + " far are safe. Free some space, then run the same command to resume.",
                        e);
            case SQLITE_BUSY, SQLITE_LOCKED ->
                new Failure(file + " is locked by another program. Close that, then run the same command again.", e);
            case SQLITE_CANTOPEN, SQLITE_READONLY, SQLITE_PERM ->
                new Failure("cannot open " + file + ". Check the folder's permissions and the disk's free space.", e);
            case SQLITE_ERROR ->
                String.valueOf(e.getMessage()).contains("no such")
                        ? damaged("a table or a column is missing")
                        : unusable(e);
            default -> unusable(e);
        };
    }

    private Failure unusable(SQLException e) {
        return new Failure("cannot use " + file + ": " + e.getMessage(), e);
    }

    /**
     * Points the SQLite driver at the native library that is unpacked beside its jar. The driver otherwise copies the
     * library to the temporary folder at each start, and a kill leaves the copy there.
     */
    private static void useUnpackedLibrary() {
        try {
            Path jar = Path.of(SQLiteConfig.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            Path folder = jar.resolveSibling("org/sqlite/native/" + OSInfo.getNativeLibFolderPathForCurrentOS());
            if (Files.isDirectory(folder)) {
                System.getProperties().putIfAbsent("org.sqlite.lib.path", folder.toString());
            }
        } catch (URISyntaxException e) {
            // The driver then copies its library to the temporary folder, which also works.
        }
    }
}
