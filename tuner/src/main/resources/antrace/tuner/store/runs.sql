-- The tables that every store has.
-- Each start of the command.
CREATE TABLE launches (id INTEGER PRIMARY KEY, started TEXT NOT NULL, version TEXT NOT NULL,
    java TEXT NOT NULL, system TEXT NOT NULL, workers INTEGER NOT NULL,
    solver_revision INTEGER NOT NULL DEFAULT 1);
-- measures is JSON, in which output.* are the named outputs, and note.* say how the output was read. A study stores only its test runs here.
CREATE TABLE runs (id INTEGER PRIMARY KEY, configuration INTEGER NOT NULL REFERENCES configurations,
    instance INTEGER NOT NULL REFERENCES instances, seed INTEGER NOT NULL, position INTEGER NOT NULL,
    status TEXT NOT NULL, cost REAL, seconds REAL NOT NULL, measures TEXT NOT NULL,
    reason TEXT, command TEXT, stderr TEXT, stdout TEXT, curve TEXT NOT NULL DEFAULT '',
    fidelity REAL NOT NULL DEFAULT 1, phase TEXT NOT NULL DEFAULT 'train', UNIQUE (configuration, instance, seed, fidelity));
-- The configurations that an evaluator compared on a case, and their costs. Both lists are separated by spaces.
CREATE TABLE evaluations (instance INTEGER NOT NULL REFERENCES instances, seed INTEGER NOT NULL,
    configurations TEXT NOT NULL, costs TEXT NOT NULL, PRIMARY KEY (instance, seed, configurations));
-- The programs that the runs started. A tuning has the arm 0.
CREATE TABLE programs (arm INTEGER NOT NULL, name TEXT NOT NULL, path TEXT NOT NULL, digest TEXT NOT NULL,
  PRIMARY KEY (arm, name));
-- Results that must not be used, such as those of runs that a signal may have cut short. The content is the row as JSON.
CREATE TABLE withdrawn (id INTEGER PRIMARY KEY, from_table TEXT NOT NULL, reason TEXT NOT NULL, content TEXT NOT NULL);
-- Why the stored runs cannot be trusted, if that is known.
CREATE TABLE spoilt (reason TEXT NOT NULL);
