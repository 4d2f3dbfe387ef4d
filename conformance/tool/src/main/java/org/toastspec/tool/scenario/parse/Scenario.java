package org.toastspec.tool.scenario.parse;

import java.util.List;
import org.toastspec.conformance.driver.Cast;

/**
 * A scenario with its repeats written out, and its declarations gathered into a cast.
 *
 * @param cast its maps keep the order of declaration
 */
public record Scenario(String name, Cast cast, List<Statement> statements) {}
