package org.toastspec.conformance.driver;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * All that is compared after a step: the variables of spec/State.tla, which explains each.
 *
 * <p>Records are numbered from 1 in order of creation. A token has its record's number, and 0 is no
 * token. The maps have an entry for each toast or app of the cast.
 */
public record State(
    List<Queued> queue,
    int issued,
    Set<Timer> timers,
    Set<String> important,
    Set<String> overQuota,
    Set<Integer> tokens,
    Set<Window> windows,
    Set<String> dialogs,
    Map<String, List<Call>> transit,
    Map<String, Life> process,
    Map<String, List<Call>> looper,
    Map<String, Client> client,
    TextDrawer systemUi) {

  /** A record in the queue. */
  public record Queued(int id, String toast, boolean isLong) {}

  /** One of the notification service's timers, of one of these kinds. */
  public record Timer(String kind, String toast, int id, int delay) {
    public static final String TIMEOUT = "timeout";
    public static final String KILL = "kill";

    /** A timeout between {@link Action.Kind#FIRE_TIMEOUT} and its second step. */
    public static final String FIRED = "fired";
  }

  /**
   * A toast window on the screen. Its token is 0 once WMS has forgotten it, and its limit is the
   * one that WMS granted: 0 in a design without tokens.
   */
  public record Window(String toast, int token, int limit, boolean timed) {}

  /** A one-way call or a looper message. */
  public record Call(String what, String toast, int token) {
    public static final String SHOW = "show";
    public static final String HIDE = "hide";
    public static final String CANCEL = "cancel";
    public static final String DIE = "die";
    public static final String SHOWN = "shown";
    public static final String HIDDEN = "hidden";
    public static final String FAILED = "failed";
  }

  /** An app's process. All is false once it is dead. */
  public record Life(boolean alive, boolean focused, boolean activity, boolean looping) {}

  /** A toast, as its app holds it. */
  public record Client(
      boolean isLong, boolean tnLong, boolean nextView, boolean view, String root) {
    public static final String NONE = "none";
    public static final String ATTACHED = "attached";
    public static final String DYING = "dying";
    public static final String ORPHAN = "orphan";

    /** A toast of a dead app. */
    public static final Client GONE = new Client(false, false, false, false, NONE);
  }

  /**
   * SystemUI. Where it has no current or no fading toast, that is the empty string.
   *
   * @param waiting the {@code show}, if any, that it has put off until the fade ends
   */
  public record TextDrawer(List<Order> inbox, String current, String fading, List<Order> waiting) {
    /** A SystemUI in which nothing is fading. */
    public TextDrawer(List<Order> inbox, String current) {
      this(inbox, current, "", List.of());
    }
  }

  /** A command to SystemUI. A {@code hide} has no token and is not long. */
  public record Order(String what, String toast, int token, boolean isLong) {
    /** The same command as a message. */
    public Call asCall() {
      return new Call(what, toast, token);
    }
  }
}
