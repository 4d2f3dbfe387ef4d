------------------------------ MODULE Shortcuts -----------------------------
(***************************************************************************)
(* What makes the models quick, and changes no verdict.  `make unreduced'  *)
(* turns it all off, and checks that.                                      *)
(***************************************************************************)
EXTENDS History, Pending, GraphExport

\* The checker reads this line too.  Two designs that differ only in suppressSuspended,
\* or only in revokeOnDrop, then share a run in which that decision is "undecided".
\* TLC stops if it ever needs that as a truth value, and each design is run by itself.
Reduce == TRUE

\* Each of these reads few variables, which take few values, or only lists
\* variables.  None assigns one.
ASSUME Reduce => Memoize({
  "Cast", "Apps", "Toasts", "Owner", "AppOf", "BySystemUi", "NeedsToken", "Quiet",
  "NextOwed", "NextDisplayed", "NextCancelled", "NextDeadlines", "NextTurns", "NextLeft",
  "NextNeeds", "NextStalled", "Horizons", "SpentTimers", "Armed", "Handlings", "Posting",
  "ServicesTypeOK", "ScreenTypeOK", "TransitTypeOK", "LoopersTypeOK", "AppsTypeOK",
  "SystemUiTypeOK", "EventsTypeOK", "FifoOrder", "QueueBounded", "IsAnyAtCap",
  "KeptAliveWhileQueued", "ToastDiesWithProcess", "StepProperties",
  "TimedStateProperties", "NeverCutShort", "TurnEndsOnTime", "DialogStays",
  "CallbacksAreFaithful", "ShownOrHidden", "RefinesUntimed", "ModelView" })

(* A kill timer is spent once no window has its token and none can get it. *)
(* It then stays spent, commutes with every other step, and matters to no  *)
(* property but by keeping the system from being idle.  So an untimed      *)
(* model may fire such timers last, instead of at every moment.            *)
IsSpent(timer) ==
  /\ timer.kind = "kill"
  /\ \A w \in windows : w.token # timer.id
  /\ \A use \in tokenUses : use.token # timer.id \/ use.forgotten
  /\ \/ timer.id \notin tokens /\ NeedsToken(timer.toast)
     \/ \A t \in Toasts : \A m \in Range(InFlight("show", t)) : m.token # timer.id

SpentTimers == IF Reduce /\ ~Cast.freeTimers THEN {timer \in timers : IsSpent(timer)} ELSE {}
=============================================================================
