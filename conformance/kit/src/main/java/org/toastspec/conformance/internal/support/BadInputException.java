package org.toastspec.conformance.internal.support;

/** The user asked for something that makes no sense. The message says what; exit status 2. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
