package org.toastspec.os;

/** A permit for a window. Tokens are told apart by identity; the number is for people. */
public final class Token {
  private final int number;

  public Token(int number) {
    this.number = number;
  }

  public int number() {
    return number;
  }

  @Override
  public String toString() {
    return "token " + number;
  }
}
