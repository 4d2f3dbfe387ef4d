------------------------------- MODULE History ------------------------------
(***************************************************************************)
(* What an onlooker must remember to tell whether a toast was lost.        *)
(* History variables begin with h; the protocol never reads them.          *)
(***************************************************************************)
EXTENDS Toast

VARIABLES
  hOwed,      \* toasts of live apps whose last show() has no outcome yet
  hDisplayed  \* toasts whose present record has been on the screen

\* Of the last step: was there this event, to whom did it happen, who did this?
Saw(what, who) == Event(what, who) \in events
Seen(what)     == {e.who : e \in {e \in events : e.what = what}}
Did(names)     == IF action.name \in names THEN {action.on} ELSE {}

HistoryInit == hOwed = {} /\ hDisplayed = {}

Remember ==
  LET added     == Seen("added")'
      withdrawn == Did({"Cancel", "BypassHide"})'
      \* A show() that joins a showing already displayed is owed nothing more.
      asked     == Did({"Show", "BypassShow"})' \ hDisplayed
      Queued(t) == \E i \in DOMAIN queue' : queue'[i].toast = t
  IN /\ hOwed' = {t \in (hOwed \cup asked) \ (added \cup withdrawn \cup Seen("onToastFailed")') :
                    process'[Owner(t)].alive}
     /\ hDisplayed' = {t \in (hDisplayed \cup added) \ withdrawn : Queued(t)}
=============================================================================
