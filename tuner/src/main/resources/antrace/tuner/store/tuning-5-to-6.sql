ALTER TABLE tuning ADD COLUMN value_types TEXT NOT NULL DEFAULT '{}';
ALTER TABLE tuning ADD COLUMN warm_start TEXT NOT NULL DEFAULT '';
CREATE TABLE spoilt (reason TEXT NOT NULL);
CREATE TABLE warm_start (id INTEGER PRIMARY KEY, parameters TEXT NOT NULL, instance INTEGER, seed INTEGER, loss REAL, capped INTEGER);
-- FlatSettings fills the spec from the table of settings, and then drops that.
ALTER TABLE tuning ADD COLUMN spec TEXT NOT NULL DEFAULT '';
ALTER TABLE tuning ADD COLUMN repetitions INTEGER NOT NULL DEFAULT 1;
CREATE TABLE contestants (position INTEGER PRIMARY KEY, label TEXT NOT NULL, configuration INTEGER NOT NULL REFERENCES configurations, portfolio TEXT);
INSERT INTO contestants SELECT NULL, value, substr(key, 10), NULL FROM settings WHERE key LIKE 'compared.%' ORDER BY position;

ALTER TABLE late_results ADD COLUMN seconds REAL NOT NULL DEFAULT 0;
ALTER TABLE late_results ADD COLUMN measures TEXT NOT NULL DEFAULT '{}';
ALTER TABLE late_results ADD COLUMN command TEXT DEFAULT '';
ALTER TABLE late_results ADD COLUMN stderr TEXT DEFAULT '';
ALTER TABLE late_results ADD COLUMN stdout TEXT DEFAULT '';
ALTER TABLE late_results ADD COLUMN curve TEXT NOT NULL DEFAULT '';

-- The release that measured no wall-clock time also ignored the units of durations.
UPDATE runs SET measures = json_set(measures, '$."note.units_ignored"', 1) WHERE status = 'done'
  AND json_extract(measures, '$.wall_seconds') IS NULL AND EXISTS (SELECT 1 FROM settings WHERE key = 'target.command');

ALTER TABLE runs ADD COLUMN phase TEXT NOT NULL DEFAULT 'train';
UPDATE runs SET phase = 'test' WHERE instance IN (SELECT id FROM instances WHERE phase = 'test');
INSERT INTO configurations SELECT DISTINCT NULL, parameters FROM ablation_runs WHERE parameters NOT IN (SELECT parameters FROM configurations);
INSERT OR IGNORE INTO runs SELECT NULL, id, instance, seed, ablation_runs.rowid, status, cost, seconds, '{}', '', '', '', '', '', 1, 'ablation'
  FROM ablation_runs JOIN configurations USING (parameters);
DROP TABLE ablation_runs;
CREATE TABLE features (position INTEGER PRIMARY KEY, name TEXT NOT NULL);
CREATE TABLE traits (instance INTEGER PRIMARY KEY, family TEXT NOT NULL, seconds REAL NOT NULL, features BLOB);
CREATE TABLE portfolios (entry INTEGER PRIMARY KEY REFERENCES log, portfolio TEXT NOT NULL);
