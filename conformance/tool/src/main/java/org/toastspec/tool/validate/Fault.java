package org.toastspec.tool.validate;

/** Why no action allows a step. */
public sealed interface Fault {
  /**
   * The action is not enabled.
   *
   * @param at the conjunct's file and line
   */
  record Disabled(String conjunct, String at) implements Fault {}

  /** The action is enabled, and leads to another value than the one recorded. */
  record Differs(String field, String spec, String recorded) implements Fault {}
}
