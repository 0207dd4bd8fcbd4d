-- A study's store in the newest format. docs/stored-format.md describes the tables.
CREATE TABLE launches (id INTEGER PRIMARY KEY, started TEXT NOT NULL, version TEXT NOT NULL,
    java TEXT NOT NULL, system TEXT NOT NULL, workers INTEGER NOT NULL,
    solver_revision INTEGER NOT NULL DEFAULT 1);
CREATE TABLE study (name TEXT NOT NULL, file TEXT NOT NULL, finished INTEGER NOT NULL,
    seed INTEGER NOT NULL, goal TEXT NOT NULL, unit TEXT, budget REAL, tunings INTEGER NOT NULL,
    runs INTEGER NOT NULL, confidence REAL NOT NULL, correction TEXT NOT NULL, control TEXT NOT NULL,
    warnings TEXT NOT NULL, untuned_runs INTEGER);
CREATE TABLE arms (id INTEGER PRIMARY KEY, arm_group TEXT NOT NULL, name TEXT NOT NULL, position INTEGER,
    target TEXT, search TEXT, online INTEGER, settings TEXT, settled INTEGER,
    test_sets TEXT NOT NULL DEFAULT '', value_types TEXT NOT NULL DEFAULT '{}', UNIQUE (arm_group, name));
CREATE TABLE sets (name TEXT PRIMARY KEY, position INTEGER, run_limit TEXT NOT NULL,
    crossover INTEGER NOT NULL, anytime TEXT NOT NULL DEFAULT '');
CREATE TABLE instances (in_set TEXT NOT NULL REFERENCES sets, number INTEGER NOT NULL, name TEXT NOT NULL,
    fingerprints TEXT NOT NULL, best_known REAL, frequency INTEGER, magnitude REAL,
    PRIMARY KEY (in_set, number));
CREATE TABLE configurations (id INTEGER PRIMARY KEY, arm INTEGER NOT NULL REFERENCES arms,
    parameters TEXT NOT NULL, UNIQUE (arm, parameters));
CREATE TABLE checkpoints (arm INTEGER NOT NULL REFERENCES arms, tuning INTEGER NOT NULL,
    budget REAL NOT NULL, runs INTEGER NOT NULL, seconds REAL NOT NULL,
    configuration INTEGER NOT NULL REFERENCES configurations, PRIMARY KEY (arm, tuning, budget));
CREATE TABLE runs (configuration INTEGER NOT NULL REFERENCES configurations,
    test_set TEXT NOT NULL REFERENCES sets, instance INTEGER NOT NULL, repetition INTEGER NOT NULL,
    seed INTEGER NOT NULL, status TEXT NOT NULL, cost REAL, seconds REAL NOT NULL, measures TEXT NOT NULL,
    reason TEXT, command TEXT, stderr TEXT, stdout TEXT, curve TEXT NOT NULL,
    UNIQUE (configuration, test_set, instance, repetition));
CREATE TABLE traces (id INTEGER PRIMARY KEY, arm INTEGER NOT NULL REFERENCES arms, figures TEXT NOT NULL);
-- The programs that the runs started. A tuning has the arm 0.
CREATE TABLE programs (arm INTEGER NOT NULL, name TEXT NOT NULL, path TEXT NOT NULL, digest TEXT NOT NULL,
  PRIMARY KEY (arm, name));
-- Results that must not be used, such as those of runs that a signal may have cut short. The content is the row as JSON.
CREATE TABLE withdrawn (id INTEGER PRIMARY KEY, from_table TEXT NOT NULL, reason TEXT NOT NULL, content TEXT NOT NULL);
-- Why the stored runs cannot be trusted, if that is known.
CREATE TABLE spoilt (reason TEXT NOT NULL);
-- The planned effects of the study as it was last launched.
CREATE TABLE effects (id INTEGER PRIMARY KEY, kind TEXT NOT NULL, algorithm TEXT NOT NULL,
    arm INTEGER NOT NULL REFERENCES arms, baseline INTEGER NOT NULL REFERENCES arms, margin REAL, twin TEXT NOT NULL);
