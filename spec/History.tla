------------------------------- MODULE History ------------------------------
(***************************************************************************)
(* What an onlooker must remember to tell whether a toast was lost.        *)
(* History variables begin with h; the protocol never reads them.          *)
(***************************************************************************)
EXTENDS Toast

VARIABLES
  hOwed,      \* toast -> how many of its showings still lack an outcome
  hDisplayed  \* toasts whose present record has been on the screen

\* Of the last step: was there this event, to whom did it happen, who did this?
Saw(what, who) == Event(what, who) \in events
Seen(what)     == {e.who : e \in {e \in events : e.what = what}}
Did(names)     == IF action.name \in names THEN {action.on} ELSE {}

IsQueued(t) == \E i \in DOMAIN queue : queue[i].toast = t
WasRefused(t) == \E why \in {"suppressed", "blocked", "overCap"} : Saw(why, Owner(t))

HistoryInit == hOwed = TLCEval([t \in Toasts |-> 0]) /\ hDisplayed = {}

\* A show() that joins a record shares that showing's outcome.  Any other needs its own.
OwedAfterShow(t) ==
  IF ~IsQueued(t) \/ WasRefused(t)' THEN hOwed[t] + 1
  ELSE IF t \in hDisplayed \/ hOwed[t] > 0 THEN hOwed[t] ELSE 1

Remember ==
  LET withdrawn == Did({"Cancel", "BypassHide"})'
      asked     == Did({"Show", "BypassShow"})'
      added     == Seen("added")'
      answered  == added \cup Seen("onToastFailed")'
      Owed(t)   == IF t \in withdrawn \/ ~process'[Owner(t)].alive THEN 0
                   ELSE IF t \in asked THEN OwedAfterShow(t)
                   ELSE IF t \in answered /\ hOwed[t] > 0 THEN hOwed[t] - 1 ELSE hOwed[t]
  IN /\ hOwed' = IF withdrawn \cup asked \cup answered = {} /\ process' = process THEN hOwed
                 ELSE TLCEval([t \in Toasts |-> Owed(t)])
     /\ hDisplayed' = {t \in (hDisplayed \cup added) \ withdrawn : IsQueued(t)'}
=============================================================================
