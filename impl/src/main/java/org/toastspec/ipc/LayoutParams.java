package org.toastspec.ipc;

import org.jspecify.annotations.Nullable;
import org.toastspec.os.Token;

/** A window's attributes. Open and mutable, as on Android, with Android's constants. */
public final class LayoutParams {
  public static final int TYPE_APPLICATION = 2;
  public static final int TYPE_TOAST = 2005;
  public static final int TYPE_SYSTEM_OVERLAY = 2006;
  public static final int FLAG_NOT_FOCUSABLE = 0x08;
  public static final int FLAG_NOT_TOUCHABLE = 0x10;
  public static final int FLAG_KEEP_SCREEN_ON = 0x80;

  public int type = TYPE_APPLICATION;
  public int flags;
  public int gravity;
  public int x;
  public int y;
  public float horizontalMargin;
  public float verticalMargin;
  public @Nullable Token token;

  /** After how long the window manager may hide a toast window by itself. */
  public int hideTimeoutMilliseconds;
}
