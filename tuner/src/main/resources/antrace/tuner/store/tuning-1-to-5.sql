-- Format 1 had the races and the incumbents of the last launch, and no log. They become entries of launch 0.
ALTER TABLE budgets RENAME TO old_budgets;
ALTER TABLE races RENAME TO old_races;
ALTER TABLE entrants RENAME TO old_entrants;
ALTER TABLE steps RENAME TO old_steps;
ALTER TABLE leaders RENAME TO old_leaders;
CREATE TABLE budgets (id INTEGER PRIMARY KEY, after_runs INTEGER NOT NULL, launch INTEGER NOT NULL,
  runs REAL, seconds REAL, wall_seconds REAL, stop_cost REAL, stop_stagnation INTEGER);
CREATE TABLE log (entry INTEGER PRIMARY KEY, launch INTEGER NOT NULL, after_runs INTEGER NOT NULL, kind TEXT NOT NULL,
  argument INTEGER);
CREATE INDEX rewinds ON log (kind) WHERE kind = 'rewind';
CREATE TABLE trials (entry INTEGER NOT NULL REFERENCES log, configuration INTEGER NOT NULL REFERENCES configurations,
  instance INTEGER NOT NULL REFERENCES instances, seed INTEGER NOT NULL, cap REAL, fidelity REAL NOT NULL DEFAULT 1);
CREATE TABLE incumbents (entry INTEGER PRIMARY KEY REFERENCES log,
  configuration INTEGER NOT NULL REFERENCES configurations, command TEXT NOT NULL, gain REAL, gain_cases INTEGER);
CREATE TABLE races (entry INTEGER PRIMARY KEY REFERENCES log, number INTEGER NOT NULL, kind TEXT NOT NULL,
  soft_restart INTEGER NOT NULL, ending TEXT NOT NULL);
CREATE TABLE entrants (race INTEGER NOT NULL REFERENCES races, position INTEGER NOT NULL,
    configuration INTEGER NOT NULL REFERENCES configurations, elite INTEGER NOT NULL,
    parent INTEGER NOT NULL, dropped_after INTEGER NOT NULL, place INTEGER NOT NULL,
    PRIMARY KEY (race, position));
CREATE TABLE steps (race INTEGER NOT NULL REFERENCES races, number INTEGER NOT NULL,
    cases INTEGER NOT NULL, runs INTEGER NOT NULL, alive INTEGER NOT NULL,
    best INTEGER NOT NULL REFERENCES configurations, best_mean REAL, test TEXT NOT NULL, p REAL,
    PRIMARY KEY (race, number));
CREATE TABLE late_results (trial TEXT PRIMARY KEY, status TEXT NOT NULL, cost REAL, reason TEXT);
CREATE VIEW decisions AS SELECT * FROM log WHERE kind != 'rewind' AND NOT EXISTS (SELECT 1 FROM log AS rewind
  WHERE rewind.kind = 'rewind' AND rewind.entry > log.entry AND rewind.argument <= log.entry);
CREATE VIEW leaders AS SELECT after_runs, configuration, command, gain, gain_cases FROM (SELECT after_runs, configuration, command,
  gain, gain_cases, max(entry) FROM decisions JOIN incumbents USING (entry) GROUP BY after_runs);
CREATE TABLE clock_readings (entry INTEGER PRIMARY KEY REFERENCES log, seconds REAL NOT NULL, runs_left INTEGER NOT NULL);
CREATE TABLE early_stops (entry INTEGER PRIMARY KEY REFERENCES log, reason TEXT NOT NULL);
CREATE TABLE IF NOT EXISTS programs (arm INTEGER NOT NULL, name TEXT NOT NULL, path TEXT NOT NULL, digest TEXT NOT NULL,
  PRIMARY KEY (arm, name));
CREATE TABLE withdrawn (id INTEGER PRIMARY KEY, from_table TEXT NOT NULL, reason TEXT NOT NULL, content TEXT NOT NULL);
INSERT INTO budgets SELECT NULL, after_runs, 0, CASE unit WHEN 'runs' THEN amount END,
  CASE unit WHEN 'seconds' THEN amount END, NULL, NULL, NULL FROM old_budgets ORDER BY after_runs;
CREATE TABLE old_entries AS SELECT 1 + row_number() OVER (ORDER BY after_runs, kind, id) AS entry, * FROM (
  SELECT after_runs, 'incumbent' AS kind, after_runs AS id FROM old_leaders
  UNION ALL SELECT coalesce((SELECT runs FROM old_steps WHERE race <= old_races.number
    ORDER BY race DESC, old_steps.number DESC LIMIT 1), 0), 'race', number FROM old_races);
CREATE INDEX old_entries_by_id ON old_entries (kind, id);
INSERT INTO log VALUES (1, 0, 0, 'revision', 1);
INSERT INTO log SELECT entry, 0, after_runs, kind, NULL FROM old_entries;
INSERT INTO log SELECT NULL, 0, (SELECT count(*) FROM runs JOIN instances ON instances.id = instance WHERE phase = 'train'),
  'end', NULL FROM tuning WHERE finished;
INSERT INTO incumbents SELECT entry, configuration, command, NULL, NULL FROM old_leaders
  JOIN old_entries ON kind = 'incumbent' AND id = old_leaders.after_runs;
INSERT INTO races SELECT entry, number, old_races.kind, soft_restart, ending FROM old_races
  JOIN old_entries ON old_entries.kind = 'race' AND id = number;
INSERT INTO entrants SELECT entry, position, configuration, elite, parent, dropped_after, place FROM old_entrants
  JOIN old_entries ON kind = 'race' AND id = race;
INSERT INTO steps SELECT entry, number, cases, runs, alive, best, best_mean, test, p FROM old_steps
  JOIN old_entries ON kind = 'race' AND id = race;
DROP TABLE old_entries;
DROP TABLE old_entrants;
DROP TABLE old_steps;
DROP TABLE old_races;
DROP TABLE old_leaders;
DROP TABLE old_budgets;

ALTER TABLE launches ADD COLUMN solver_revision INTEGER NOT NULL DEFAULT 1;
-- SQLite cannot change a table's unique key, so the runs move to a new table.
ALTER TABLE runs RENAME TO old_runs;
CREATE TABLE runs (id INTEGER PRIMARY KEY, configuration INTEGER NOT NULL REFERENCES configurations,
    instance INTEGER NOT NULL REFERENCES instances, seed INTEGER NOT NULL, position INTEGER NOT NULL,
    status TEXT NOT NULL, cost REAL, seconds REAL NOT NULL, measures TEXT NOT NULL,
    reason TEXT, command TEXT, stderr TEXT, stdout TEXT, curve TEXT NOT NULL DEFAULT '',
    fidelity REAL NOT NULL DEFAULT 1, UNIQUE (configuration, instance, seed, fidelity));
INSERT INTO runs SELECT id, configuration, instance, seed, position, status, cost, seconds, measures,
    reason, command, stderr, stdout, '', 1 FROM old_runs;
DROP TABLE old_runs;
CREATE TABLE front_members (entry INTEGER NOT NULL REFERENCES log,
  configuration INTEGER NOT NULL REFERENCES configurations, command TEXT NOT NULL);
CREATE TABLE front_cases (entry INTEGER NOT NULL REFERENCES log, instance INTEGER NOT NULL REFERENCES instances,
  seed INTEGER NOT NULL);
