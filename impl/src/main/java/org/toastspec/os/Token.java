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

  /** As logcat has it, with the number in place of an address. */
  @Override
  public String toString() {
    return "android.os.Binder@" + (number == 0 ? "activity" : number);
  }
}
