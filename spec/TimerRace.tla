------------------------------ MODULE TimerRace -----------------------------
(***************************************************************************)
(* A timeout in two steps.  It leaves NMS's message queue, and only then   *)
(* waits for NMS's lock.  In between nothing can disarm it, and an app may *)
(* get the lock first.  Next lacks these steps; models/MCRace has them.    *)
(***************************************************************************)
EXTENDS NotificationService

(* NMS's one timer thread takes a timeout out of its queue.                *)
FireTimeout(timer) ==
  /\ timer \in timers /\ timer.kind = "timeout"
  /\ \A other \in timers : other.kind # "fired"
  /\ action' = Label("FireTimeout", timer.toast, timer.id)
  /\ Become([Now EXCEPT !.timers = (@ \ {timer})
                                   \cup {[timer EXCEPT !.kind = "fired", !.delay = 0]}])

(* It gets the lock, and acts on a timeout that may by now be stale.       *)
HandleFiredTimeout(timer) ==
  /\ timer \in timers /\ timer.kind = "fired"
  /\ action' = Label("HandleFiredTimeout", "", timer.id)
  /\ Become(TimeOut([Now EXCEPT !.timers = @ \ {timer}], timer))

TwoStepTimeout == \E timer \in timers : FireTimeout(timer) \/ HandleFiredTimeout(timer)
=============================================================================
