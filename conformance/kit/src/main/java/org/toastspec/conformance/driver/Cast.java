package org.toastspec.conformance.driver;

import java.util.Map;

/** Who takes part in a run, each by name. */
public record Cast(
    Map<String, AppSpec> apps, Map<String, ToastSpec> toasts, Map<String, DialogSpec> dialogs) {
  /**
   * An app.
   *
   * @param muted whether its notifications are off
   * @param background whether it starts without focus
   * @param overlay whether it may draw over other apps
   * @param guard {@code none}, {@code safeHandler} or {@code safeWindowManager}
   * @param unlimited whether it holds the permission that lifts the quota
   */
  public record AppSpec(
      int target,
      boolean system,
      boolean muted,
      boolean suspended,
      boolean background,
      boolean overlay,
      String guard,
      boolean unlimited) {

    public static final String NO_GUARD = "none";
    public static final String SAFE_HANDLER = "safeHandler";
    public static final String SAFE_WINDOW_MANAGER = "safeWindowManager";

    /** An app that the quota applies to. */
    public AppSpec(
        int target,
        boolean system,
        boolean muted,
        boolean suspended,
        boolean background,
        boolean overlay,
        String guard) {
      this(target, system, muted, suspended, background, overlay, guard, false);
    }
  }

  /** A toast from {@code makeText}, which if custom was then given a view. */
  public record ToastSpec(String app, boolean isLong, boolean custom) {}

  /** A dialog of the kind {@code activity}, {@code application} or {@code system}. */
  public record DialogSpec(String app, String kind) {
    public static final String ACTIVITY = "activity";
    public static final String APPLICATION = "application";
    public static final String SYSTEM = "system";
  }

  public AppSpec app(String name) {
    return find(apps, "app", name);
  }

  public ToastSpec toast(String name) {
    return find(toasts, "toast", name);
  }

  public DialogSpec dialog(String name) {
    return find(dialogs, "dialog", name);
  }

  /** The app that owns a toast or a dialog. Any other name is given back. */
  public String appOf(Action.Subject subject, String name) {
    return switch (subject) {
      case TOAST -> toast(name).app();
      case DIALOG -> dialog(name).app();
      case APP, NONE -> name;
    };
  }

  private static <T> T find(Map<String, T> members, String kind, String name) {
    T member = members.get(name);
    if (member == null) {
      throw new IllegalArgumentException("the cast has no " + kind + " called '" + name + "'");
    }
    return member;
  }
}
