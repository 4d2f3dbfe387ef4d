package org.toastspec.app;

/** Something to draw. Here it is only its text. */
public final class View {
  private volatile String text;
  private boolean hasParent;

  public View(String text) {
    this.text = text;
  }

  public String getText() {
    return text;
  }

  public void setText(String text) {
    this.text = text;
  }

  /** Whether the view is in a window, as far as its process knows. */
  public boolean hasParent() {
    return hasParent;
  }

  void setHasParent(boolean hasParent) {
    this.hasParent = hasParent;
  }

  @Override
  public String toString() {
    return text;
  }
}
