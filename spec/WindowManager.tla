---------------------------- MODULE WindowManager ---------------------------
(***************************************************************************)
(* WMS owns the screen.  A token is a permit for a window: without it the  *)
(* window is refused, and revoking it takes the window away.  WMS never    *)
(* tells the app that it has done so.                                      *)
(***************************************************************************)
EXTENDS State

NeedsToken(t) == \/ Design.tokens = "everyApp"
                 \/ Design.tokens = "newTargets" /\ AppOf(t).target >= 26

DrawerHasFocus(s, t) == ~BySystemUi(t) /\ s.process[Owner(t)].focused

\* Both refusals reach the caller as BadTokenException.
WindowRefusal(s, t, token) ==
  IF NeedsToken(t) /\ token \notin s.tokens THEN "badToken"
  ELSE IF /\ HasTokens /\ ~DrawerHasFocus(s, t)
          /\ \E w \in s.windows : Drawer(w.toast) = Drawer(t)
       THEN "secondWindow" ELSE "none"

Limit(long) == IF ~HasTokens THEN 0 ELSE IF long THEN Design.longLimit ELSE Design.shortLimit

IsTimed(s, t) == HasTokens /\ (NeedsToken(t) \/ ~DrawerHasFocus(s, t))

\* An old target's window keeps even an unknown token, and goes if it is revoked.
AddWindow(s, t, token, long) ==
  Emit([s EXCEPT !.windows = @ \cup
         {[toast |-> t, token |-> token, limit |-> Limit(long), timed |-> IsTimed(s, t)]}],
       "added", t)

RemoveWindows(s, gone) ==
  IF gone = {} THEN s
  ELSE [s EXCEPT !.windows = @ \ gone,
                 !.events = @ \cup {Event("removed", w.toast) : w \in gone}]

RemoveWindow(s, t) == RemoveWindows(s, {w \in s.windows : w.toast = t})

AddWindowToken(s, token) == IF HasTokens THEN [s EXCEPT !.tokens = @ \cup {token}] ELSE s

\* Assumed of 9 to 13: at the end of a turn they ask WMS only to play the window's
\* exit animation, not to remove it.  We take it as gone from the screen.
RemoveWindowToken(s, token) ==
  RemoveWindows([s EXCEPT !.tokens = @ \ {token}], {w \in s.windows : w.token = token})

\* An app that loses focus loses its right to an untimed window.
FocusLost(s, a) ==
  [s EXCEPT !.process[a].focused = FALSE,
            !.windows = {[w EXCEPT !.timed = @ \/ (HasTokens /\ Drawer(w.toast) = a)] : w \in @}]

(* WMS's own limit on a toast window runs out, and it hides the window.    *)
WindowHideTimeout(t) ==
  /\ \E w \in windows : w.toast = t /\ w.timed
  /\ action' = Label("WindowHideTimeout", t, 0)
  /\ Become(RemoveWindow(Now, t))
=============================================================================
