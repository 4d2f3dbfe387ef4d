package org.toastspec.conformance.internal.support;

/** A tool that we rely on failed, so there is no result. The message says how; exit status 3. */
public final class ToolException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public ToolException(String message) {
    super(message);
  }

  public ToolException(String message, Throwable cause) {
    super(message, cause);
  }
}
