ALTER TABLE arms ADD COLUMN value_types TEXT NOT NULL DEFAULT '{}';
CREATE TABLE spoilt (reason TEXT NOT NULL);
-- FlatSettings replaces each arm's settings by its spec.
ALTER TABLE arms RENAME COLUMN settings TO spec;
ALTER TABLE arms DROP COLUMN target;
ALTER TABLE arms DROP COLUMN search;

ALTER TABLE study RENAME TO old_study;
ALTER TABLE instances RENAME TO old_instances;
ALTER TABLE runs RENAME TO old_runs;
CREATE TABLE study (name TEXT NOT NULL, file TEXT NOT NULL, finished INTEGER NOT NULL, warnings TEXT NOT NULL, design TEXT NOT NULL);
CREATE TABLE instances (id INTEGER PRIMARY KEY, in_set TEXT NOT NULL REFERENCES sets, number INTEGER NOT NULL, name TEXT NOT NULL,
    fingerprints TEXT NOT NULL, best_known REAL, frequency INTEGER, magnitude REAL, UNIQUE (in_set, number));
CREATE TABLE runs (id INTEGER PRIMARY KEY, configuration INTEGER NOT NULL REFERENCES configurations,
    instance INTEGER NOT NULL REFERENCES instances, seed INTEGER NOT NULL, position INTEGER NOT NULL,
    status TEXT NOT NULL, cost REAL, seconds REAL NOT NULL, measures TEXT NOT NULL,
    reason TEXT, command TEXT, stderr TEXT, stdout TEXT, curve TEXT NOT NULL DEFAULT '',
    fidelity REAL NOT NULL DEFAULT 1, phase TEXT NOT NULL DEFAULT 'train', UNIQUE (configuration, instance, seed, fidelity));
CREATE TABLE evaluations (instance INTEGER NOT NULL REFERENCES instances, seed INTEGER NOT NULL,
    configurations TEXT NOT NULL, costs TEXT NOT NULL, PRIMARY KEY (instance, seed, configurations));
INSERT INTO study SELECT name, file, finished, warnings, json_object('seed', seed,
  'budget', CASE WHEN unit IS NOT NULL THEN json_object('limits', json_object(unit, budget), 'stop', json_object()) END,
  'repetitions', json_object('tunings', tunings, 'runs', runs, 'untuned_runs', coalesce(untuned_runs, runs)),
  'groups', json_object(), 'confidence', confidence,
  'correction', correction, 'control', control) FROM old_study;
INSERT INTO instances SELECT NULL, * FROM old_instances;
INSERT INTO runs SELECT NULL, configuration, (SELECT id FROM instances WHERE in_set = test_set AND number = instance), seed, repetition,
  status, cost, seconds, measures, reason, command, stderr, stdout, curve, 1, 'test' FROM old_runs ORDER BY rowid;
DROP TABLE old_runs;
DROP TABLE old_instances;
DROP TABLE old_study;
ALTER TABLE checkpoints ADD COLUMN choices TEXT NOT NULL DEFAULT '{"sets":{}}';
