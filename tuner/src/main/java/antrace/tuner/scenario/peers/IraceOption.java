package antrace.tuner.scenario.peers;

import java.util.Locale;
import java.util.regex.Pattern;

/** The options of irace 3 and 4. docs/irace.md has a row for each. */
public enum IraceOption {
    PARAMETER_FILE,
    FORBIDDEN_FILE,
    DIGITS,
    CONFIGURATIONS_FILE,
    INSTANCES,
    TRAIN_INSTANCES_DIR,
    TRAIN_INSTANCES_FILE,
    SAMPLE_INSTANCES,
    BLOCK_SIZE,
    TEST_INSTANCES,
    TEST_INSTANCES_DIR,
    TEST_INSTANCES_FILE,
    TEST_NB_ELITES,
    TEST_ITERATION_ELITES,
    EXEC_DIR,
    TARGET_RUNNER,
    TARGET_RUNNER_LAUNCHER,
    TARGET_RUNNER_LAUNCHER_ARGS,
    TARGET_CMDLINE,
    TARGET_RUNNER_RETRIES,
    TARGET_RUNNER_TIMEOUT,
    TARGET_EVALUATOR,
    DETERMINISTIC,
    MAX_EXPERIMENTS,
    MIN_EXPERIMENTS,
    MAX_TIME,
    PARALLEL,
    SEED,
    QUIET,
    TEST_TYPE,
    CONFIDENCE,
    FIRST_TEST,
    EACH_TEST,
    NB_ITERATIONS,
    MIN_NB_SURVIVAL,
    NB_CONFIGURATIONS,
    NB_EXPERIMENTS_PER_ITERATION,
    MU,
    ELITIST,
    ELITIST_NEW_INSTANCES,
    ELITIST_LIMIT,
    SOFT_RESTART,
    POSTSELECTION,
    CAPPING,
    CAPPING_TYPE,
    CAPPING_AFTER_FIRST_TEST,
    MIN_MEASURABLE_TIME,
    BOUND_MAX,
    BOUND_DIGITS,
    BOUND_PAR,
    BOUND_TYPE("A bound always rests on the times over all the race's instances so far."),
    BOUND_AS_TIMEOUT("A configuration that is capped leaves the race, so the run needs no penalty."),
    BUDGET_ESTIMATION("Up to 12 runs, within 5% of the budget, give the first estimate."),
    SOFT_RESTART_THRESHOLD("A soft restart comes when samples repeat exactly."),
    LOG_FILE("The results are in the output folder; see --out."),
    RECOVERY_FILE("The same command again resumes a tuning, but not one that irace began."),
    SCENARIO_FILE("Name the scenario on the command line."),
    DEBUG_LEVEL("runs.csv has every run, and the report has each failed run."),
    LOAD_BALANCING("Each worker always takes the next run."),
    MPI("For runs on several machines, pass --executor slurm or --executor spark."),
    BATCHMODE("AntRace waits only for the target runner, so the runner must wait for its job, as sbatch --wait does."),
    ACLIB("The target runner must take irace's usual arguments, and print the cost."),
    TARGET_RUNNER_DATA("It is for R functions."),
    TARGET_RUNNER_PARALLEL("It is for R functions."),
    REPAIR_CONFIGURATION("It is for R functions. Use forbidden clauses or dependent bounds."),
    FORBIDDEN_EXPS("It holds R objects. Use [forbidden] in the parameter file."),
    INIT_CONFIGURATIONS("It holds R objects. Use configurationsFile."),
    PARAMETERS("It holds R objects. Use parameterFile.");

    /** Why the option has no effect in AntRace, or empty if the option is supported. */
    private final String whyIgnored;

    IraceOption() {
        this("");
    }

    IraceOption(String whyIgnored) {
        this.whyIgnored = whyIgnored;
    }

    /** The option's flag on irace's command line. */
    public String flag() {
        return switch (this) {
            case TEST_NB_ELITES -> "--test-num-elites";
            case TARGET_RUNNER_LAUNCHER_ARGS -> "--target-runner-args";
            case NB_ITERATIONS -> "--iterations";
            case MIN_NB_SURVIVAL -> "--min-survival";
            case NB_CONFIGURATIONS -> "--num-configurations";
            case NB_EXPERIMENTS_PER_ITERATION -> "--experiments-per-iteration";
            default -> "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
        };
    }

    String whyUnused() {
        return whyIgnored.isEmpty() ? " in this scenario." : ". " + whyIgnored;
    }

    /** The option's name in a scenario.txt. */
    @Override
    public String toString() {
        return Pattern.compile("_(.)")
                .matcher(name().toLowerCase(Locale.ROOT))
                .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    }
}
