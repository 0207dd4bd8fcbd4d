package antrace.tuner.execution;

import antrace.tuner.target.Job;
import antrace.tuner.target.Target;

/** A run, with the target that is to make it. */
public record Assignment(Target target, Job job) {}
