------------------------------- MODULE Process ------------------------------
(***************************************************************************)
(* What may befall an app's process.  A stall needs no action: nothing     *)
(* obliges a looper ever to take its next message.                         *)
(***************************************************************************)
EXTENDS WindowManager

NewClient(long) == [
  isLong   |-> long,   \* the Toast's duration, which NMS gets
  tnLong   |-> FALSE,  \* the TN's copy, which picks WMS's limit
  nextView |-> FALSE,  \* the TN has a view to show
  view     |-> FALSE,  \* the TN believes that the view is showing
  root     |-> "none"] \* the process's own list of views: "none", "attached",
                       \* "dying" (removal is posted) or "orphan" (add failed)

\* WMS notices a death at once.  NMS does not.
Die(s, a) ==
  [HideWindows(s, {w \in s.windows : Drawer(w.toast) = a}) EXCEPT
     !.process[a] = [alive |-> FALSE, focused |-> FALSE, activity |-> FALSE, looping |-> FALSE],
     !.looper[a]  = <<>>,
     !.tokenUses  = {use \in @ : Drawer(use.toast) # a},
     !.transit = TLCEval([t \in Toasts |-> IF Owner(t) = a THEN <<>> ELSE s.transit[t]]),
     !.client  = TLCEval([t \in Toasts |->
                            IF Owner(t) = a THEN NewClient(FALSE) ELSE s.client[t]]),
     !.dialogs = {d \in @ : Cast.dialogs[d].app # a}]

Crash(s, a, exception) == Emit(Die(s, a), exception, a)

(* The process dies.                                                       *)
Kill(a) ==
  /\ process[a].alive
  /\ action' = Label("Kill", a, 0)
  /\ Become(Die(Now, a))

(* The app goes to the background.                                         *)
LoseFocus(a) ==
  /\ process[a].focused
  /\ action' = Label("LoseFocus", a, 0)
  /\ Become(FocusLost(Now, a))

(* The app comes to the foreground.                                        *)
GainFocus(a) ==
  /\ process[a].alive /\ ~process[a].focused
  /\ action' = Label("GainFocus", a, 0)
  /\ Become([Now EXCEPT !.process[a].focused = TRUE])

(* The looper that the app's toasts are bound to quits, as a worker        *)
(* thread's may.  The process lives on, but no message runs again.         *)
Quit(a) ==
  /\ process[a].looping
  /\ action' = Label("Quit", a, 0)
  /\ Become([Now EXCEPT !.process[a].looping = FALSE, !.looper[a] = <<>>])
=============================================================================
