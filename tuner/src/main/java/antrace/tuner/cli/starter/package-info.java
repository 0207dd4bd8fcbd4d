/** Turns a command line as the user has typed it into a scenario to start from. */
@NullMarked
package antrace.tuner.cli.starter;

import org.jspecify.annotations.NullMarked;
