-- Some stores of format 1 already have the table programs.
CREATE TABLE IF NOT EXISTS programs (arm INTEGER NOT NULL, name TEXT NOT NULL, path TEXT NOT NULL, digest TEXT NOT NULL,
  PRIMARY KEY (arm, name));
CREATE TABLE withdrawn (id INTEGER PRIMARY KEY, from_table TEXT NOT NULL, reason TEXT NOT NULL, content TEXT NOT NULL);
ALTER TABLE sets ADD COLUMN anytime TEXT NOT NULL DEFAULT '';
CREATE TABLE effects (id INTEGER PRIMARY KEY, kind TEXT NOT NULL, algorithm TEXT NOT NULL,
    arm INTEGER NOT NULL REFERENCES arms, baseline INTEGER NOT NULL REFERENCES arms, margin REAL, twin TEXT NOT NULL);
-- Null stands for the value of runs.
ALTER TABLE study ADD COLUMN untuned_runs INTEGER;
ALTER TABLE launches ADD COLUMN solver_revision INTEGER NOT NULL DEFAULT 1;
-- One name on each line. An arm without names runs on all test sets.
ALTER TABLE arms ADD COLUMN test_sets TEXT NOT NULL DEFAULT '';
