package antrace.tuner.execution;

import antrace.tuner.targets.Job;
import antrace.tuner.targets.Target;

/** A run, with the target that is to make it. */
public record Assignment(Target target, Job job) {}
