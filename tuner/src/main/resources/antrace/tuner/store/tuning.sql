-- A tuning's store in the newest format. runs.sql has the tables that it shares with a study's store.
-- One row. The spec is the JSON that a resume must match, with all defaults filled in. warm_start names the source of any warm start.
CREATE TABLE tuning (name TEXT NOT NULL, scenario TEXT NOT NULL, finished INTEGER NOT NULL, value_types TEXT NOT NULL DEFAULT '{}',
  warm_start TEXT NOT NULL DEFAULT '', spec TEXT NOT NULL DEFAULT '', repetitions INTEGER NOT NULL DEFAULT 1);
-- What a comparison compares, the baseline first. Rows with one label are a group.
CREATE TABLE contestants (position INTEGER PRIMARY KEY, label TEXT NOT NULL, configuration INTEGER NOT NULL REFERENCES configurations, portfolio TEXT);
-- The scenario's folder, and the scenario with all overrides, from which `tuner explain` makes the target again.
CREATE TABLE origin (folder TEXT NOT NULL, scenario TEXT NOT NULL);
-- The tuned parameters. widens_down and widens_up say whether the range could be widened. A condition or bound names the parents.
CREATE TABLE parameters (position INTEGER PRIMARY KEY, name TEXT NOT NULL, kind TEXT NOT NULL,
    low REAL NOT NULL, high REAL NOT NULL, log INTEGER NOT NULL, labels TEXT NOT NULL,
    widens_down INTEGER NOT NULL, widens_up INTEGER NOT NULL, parents TEXT NOT NULL);
-- A file's fingerprint is the SHA-256 of its size and content. Beyond 8 MB, the middle of the file gets a CRC-32C instead.
CREATE TABLE instances (id INTEGER PRIMARY KEY, phase TEXT NOT NULL, name TEXT NOT NULL,
    fingerprint TEXT NOT NULL, best_known REAL);
CREATE TABLE configurations (id INTEGER PRIMARY KEY, parameters TEXT NOT NULL);
-- A limit or a rule for stopping that the budget does not have is NULL.
CREATE TABLE budgets (id INTEGER PRIMARY KEY, after_runs INTEGER NOT NULL, launch INTEGER NOT NULL,
  runs REAL, seconds REAL, wall_seconds REAL, stop_cost REAL, stop_stagnation INTEGER);
-- A revision's entry marks where a search started from the stored runs, so one number may recur.
-- The search's decisions in order. The argument of a revision is its number, and that of a rewind is the first entry
-- that it voids. That of an end is the favourite that lacked evidence, if any. The other kinds have their details in the tables below.
CREATE TABLE log (entry INTEGER PRIMARY KEY, launch INTEGER NOT NULL, after_runs INTEGER NOT NULL, kind TEXT NOT NULL,
  argument INTEGER);
CREATE INDEX rewinds ON log (kind) WHERE kind = 'rewind';
-- The trials that the search asked for, each with any cap.
CREATE TABLE trials (entry INTEGER NOT NULL REFERENCES log, configuration INTEGER NOT NULL REFERENCES configurations,
  instance INTEGER NOT NULL REFERENCES instances, seed INTEGER NOT NULL, cap REAL, fidelity REAL NOT NULL DEFAULT 1);
-- Each new best configuration. Its gain over the default is in percent, and comes from gain_cases cases, or from a model if that is 0.
CREATE TABLE incumbents (entry INTEGER PRIMARY KEY REFERENCES log,
  configuration INTEGER NOT NULL REFERENCES configurations, command TEXT NOT NULL, gain REAL, gain_cases INTEGER);
-- The configurations of a front in order, and the cases that chose them. The argument of the front's entry in the log is 1 if
-- they meet the constraints.
CREATE TABLE front_members (entry INTEGER NOT NULL REFERENCES log,
  configuration INTEGER NOT NULL REFERENCES configurations, command TEXT NOT NULL);
CREATE TABLE front_cases (entry INTEGER NOT NULL REFERENCES log, instance INTEGER NOT NULL REFERENCES instances,
  seed INTEGER NOT NULL);
-- Under a deadline: the wall-clock seconds spent, and the runs expected to fit. A replay reads these in place of the clock.
CREATE TABLE clock_readings (entry INTEGER PRIMARY KEY REFERENCES log, seconds REAL NOT NULL, runs_left INTEGER NOT NULL);
-- The reason, if a deadline or a rule for stopping ended the search.
CREATE TABLE early_stops (entry INTEGER PRIMARY KEY REFERENCES log, reason TEXT NOT NULL);
-- Each race, round or generation. entrants has its configurations, and steps has the rows of its table.
CREATE TABLE races (entry INTEGER PRIMARY KEY REFERENCES log, number INTEGER NOT NULL, kind TEXT NOT NULL,
  soft_restart INTEGER NOT NULL, ending TEXT NOT NULL);
-- race is the race's entry in the log, and dropped_after is a step. parent, dropped_after and place are 0 if there is none.
CREATE TABLE entrants (race INTEGER NOT NULL REFERENCES races, position INTEGER NOT NULL,
    configuration INTEGER NOT NULL REFERENCES configurations, elite INTEGER NOT NULL,
    parent INTEGER NOT NULL, dropped_after INTEGER NOT NULL, place INTEGER NOT NULL,
    PRIMARY KEY (race, position));
CREATE TABLE steps (race INTEGER NOT NULL REFERENCES races, number INTEGER NOT NULL,
    cases INTEGER NOT NULL, runs INTEGER NOT NULL, alive INTEGER NOT NULL,
    best INTEGER NOT NULL REFERENCES configurations, best_mean REAL, test TEXT NOT NULL, p REAL,
    PRIMARY KEY (race, number));
-- Results that the Java API was told for trials which the search had cancelled. They are used if it asks for them again.
CREATE TABLE late_results (trial TEXT PRIMARY KEY, status TEXT NOT NULL, cost REAL, reason TEXT,
  seconds REAL NOT NULL DEFAULT 0, measures TEXT NOT NULL DEFAULT '{}', command TEXT DEFAULT '', stderr TEXT DEFAULT '',
  stdout TEXT DEFAULT '', curve TEXT NOT NULL DEFAULT '');
-- The entries that are in force.
CREATE VIEW decisions AS SELECT * FROM log WHERE kind != 'rewind' AND NOT EXISTS (SELECT 1 FROM log AS rewind
  WHERE rewind.kind = 'rewind' AND rewind.entry > log.entry AND rewind.argument <= log.entry);
-- The incumbent after each number of runs at which it changed. SQLite takes the other columns from the row with max(entry).
CREATE VIEW leaders AS SELECT after_runs, configuration, command, gain, gain_cases FROM (SELECT after_runs, configuration, command,
  gain, gain_cases, max(entry) FROM decisions JOIN incumbents USING (entry) GROUP BY after_runs);
-- What a warm start has taken from an earlier tuning: its runs in their order, and its elites, which have no instance.
CREATE TABLE warm_start (id INTEGER PRIMARY KEY, parameters TEXT NOT NULL, instance INTEGER, seed INTEGER, loss REAL, capped INTEGER);
-- What `tuner explain` has found.
CREATE TABLE explanation (after_runs INTEGER NOT NULL, winner INTEGER NOT NULL, explained REAL,
    rank_correlation REAL, remark TEXT NOT NULL);
CREATE TABLE predictions (predicted REAL NOT NULL, observed REAL NOT NULL);
CREATE TABLE effects (id INTEGER PRIMARY KEY, parameter TEXT NOT NULL, importance REAL NOT NULL,
    position REAL NOT NULL, percent REAL NOT NULL);
CREATE TABLE ablation (step INTEGER PRIMARY KEY, change TEXT NOT NULL, total REAL, own REAL, low REAL,
    high REAL);
-- The names of the instances' features, and each instance's family and features. Both are empty if there are none.
CREATE TABLE features (position INTEGER PRIMARY KEY, name TEXT NOT NULL);
-- The features are big-endian doubles in the order of their names, and seconds is the time that they took.
CREATE TABLE traits (instance INTEGER PRIMARY KEY, family TEXT NOT NULL, seconds REAL NOT NULL, features BLOB);
-- The details of the log's portfolios, as JSON.
CREATE TABLE portfolios (entry INTEGER PRIMARY KEY REFERENCES log, portfolio TEXT NOT NULL);
