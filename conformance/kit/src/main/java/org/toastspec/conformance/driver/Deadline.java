package org.toastspec.conformance.driver;

/** An armed timer, as the action that it will take and the milliseconds until then. */
public record Deadline(Action alarm, int left) {}
