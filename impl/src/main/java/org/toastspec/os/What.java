package org.toastspec.os;

/** What a one-way call or a looper message asks for. */
public enum What {
  SHOW,
  HIDE,
  CANCEL,
  DIE,
  SHOWN,
  HIDDEN,
  FAILED
}
