package antrace.tuner.targets.java;

import antrace.tuner.run.Cap;
import antrace.tuner.targets.AnswerCheck;
import antrace.tuner.targets.Cutoff;
import antrace.tuner.targets.ProgressScoring;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All that an objective's run needs, in a form that can be sent to another machine.
 *
 * @param names those of all parameters, active or not
 * @param outputs the names under which the run must report a figure
 * @param cutoff present if the cost is the run's time
 */
record TrialPlan(
        List<String> names,
        Map<String, Object> values,
        long seed,
        double fidelity,
        List<String> outputs,
        ProgressScoring scoring,
        Optional<Cutoff> cutoff,
        Optional<Cap> cap,
        Optional<AnswerCheck> check) {}
