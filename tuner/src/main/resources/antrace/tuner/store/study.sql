-- A study's store in the newest format. runs.sql has the tables that it shares with a tuning's store.
-- One row. The design is JSON, with the seed, the budget, the repetitions and the settings of the statistics.
CREATE TABLE study (name TEXT NOT NULL, file TEXT NOT NULL, finished INTEGER NOT NULL, warnings TEXT NOT NULL, design TEXT NOT NULL);
-- The position of an arm or a set is NULL once the study no longer lists it.
CREATE TABLE arms (id INTEGER PRIMARY KEY, arm_group TEXT NOT NULL, name TEXT NOT NULL, position INTEGER,
    online INTEGER, spec TEXT, settled INTEGER,
    test_sets TEXT NOT NULL DEFAULT '', value_types TEXT NOT NULL DEFAULT '{}', UNIQUE (arm_group, name));
CREATE TABLE sets (name TEXT PRIMARY KEY, position INTEGER, run_limit TEXT NOT NULL,
    crossover INTEGER NOT NULL, anytime TEXT NOT NULL DEFAULT '');
CREATE TABLE instances (id INTEGER PRIMARY KEY, in_set TEXT NOT NULL REFERENCES sets, number INTEGER NOT NULL, name TEXT NOT NULL,
    fingerprints TEXT NOT NULL, best_known REAL, frequency INTEGER, magnitude REAL, UNIQUE (in_set, number));
CREATE TABLE configurations (id INTEGER PRIMARY KEY, arm INTEGER NOT NULL REFERENCES arms,
    parameters TEXT NOT NULL, UNIQUE (arm, parameters));
-- For each tuning and budget: the best configuration so far, the runs and seconds spent, and a portfolio's choices for the test instances.
CREATE TABLE checkpoints (arm INTEGER NOT NULL REFERENCES arms, tuning INTEGER NOT NULL,
    budget REAL NOT NULL, runs INTEGER NOT NULL, seconds REAL NOT NULL,
    configuration INTEGER NOT NULL REFERENCES configurations, choices TEXT NOT NULL DEFAULT '{"sets":{}}', PRIMARY KEY (arm, tuning, budget));
-- Sampled iterations of an online arm's first test run, each as JSON.
CREATE TABLE traces (id INTEGER PRIMARY KEY, arm INTEGER NOT NULL REFERENCES arms, figures TEXT NOT NULL);
-- The planned effects of the study as it was last launched.
CREATE TABLE effects (id INTEGER PRIMARY KEY, kind TEXT NOT NULL, algorithm TEXT NOT NULL,
    arm INTEGER NOT NULL REFERENCES arms, baseline INTEGER NOT NULL REFERENCES arms, margin REAL, twin TEXT NOT NULL);
