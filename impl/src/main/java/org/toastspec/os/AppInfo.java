package org.toastspec.os;

/**
 * What the system knows of an installed app.
 *
 * @param target the newest API level that the app claims to know
 * @param system whether it runs as the system
 * @param muted whether the user has turned its notifications off
 * @param suspended whether an administrator has suspended it
 * @param overlay whether it may draw over other apps
 * @param unlimited whether it holds the permission that lifts the quota on toasts
 */
public record AppInfo(
    String packageName,
    int target,
    boolean system,
    boolean muted,
    boolean suspended,
    boolean overlay,
    boolean unlimited) {

  /** An app that the quota applies to. */
  public AppInfo(
      String packageName,
      int target,
      boolean system,
      boolean muted,
      boolean suspended,
      boolean overlay) {
    this(packageName, target, system, muted, suspended, overlay, false);
  }

  /** An ordinary app. */
  public static AppInfo of(String packageName, int target) {
    return new AppInfo(packageName, target, false, false, false, false);
  }
}
