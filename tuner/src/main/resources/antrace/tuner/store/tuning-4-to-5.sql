-- A budget can have several limits, so each unit gets a column.
ALTER TABLE budgets RENAME TO old_budgets;
CREATE TABLE budgets (id INTEGER PRIMARY KEY, after_runs INTEGER NOT NULL, launch INTEGER NOT NULL,
  runs REAL, seconds REAL, wall_seconds REAL, stop_cost REAL, stop_stagnation INTEGER);
INSERT INTO budgets SELECT id, after_runs, launch, CASE unit WHEN 'runs' THEN amount END,
  CASE unit WHEN 'seconds' THEN amount END, NULL, NULL, NULL FROM old_budgets;
DROP TABLE old_budgets;
CREATE TABLE clock_readings (entry INTEGER PRIMARY KEY REFERENCES log, seconds REAL NOT NULL, runs_left INTEGER NOT NULL);
CREATE TABLE early_stops (entry INTEGER PRIMARY KEY REFERENCES log, reason TEXT NOT NULL);
ALTER TABLE incumbents ADD COLUMN gain REAL;
ALTER TABLE incumbents ADD COLUMN gain_cases INTEGER;
DROP VIEW leaders;
CREATE VIEW leaders AS SELECT after_runs, configuration, command, gain, gain_cases FROM (SELECT after_runs, configuration, command,
  gain, gain_cases, max(entry) FROM decisions JOIN incumbents USING (entry) GROUP BY after_runs);
