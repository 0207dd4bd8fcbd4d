/** The supported API for tuning from Java: a space, an objective and a search. docs/java-api.md has an example. */
@NullMarked
package antrace.api;

import org.jspecify.annotations.NullMarked;
