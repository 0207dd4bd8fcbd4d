-- Format 5 changes only the stores of tunings.
SELECT 1;
