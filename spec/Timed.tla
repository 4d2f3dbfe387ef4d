-------------------------------- MODULE Timed -------------------------------
(***************************************************************************)
(* The protocol with a clock.  A timer fires only when it is due, and time *)
(* does not pass a timer that is due.  Clocks count down, so the state     *)
(* does not grow with the time of day.                                     *)
(***************************************************************************)
EXTENDS Properties

VARIABLES
  deadlines,  \* [alarm, left]: each armed timer's action, and the ms until it is due
  hTurn       \* toast -> its latest turn, [due, over, drawn]

\* How long a window may outlast its turn.
Grace == 1000

NoTurn == [
  due   |-> 0,          \* ms of its duration still to come; negative if it runs over
  over  |-> Grace + 1,  \* ms since it ended, counted no further than this
  drawn |-> FALSE]      \* the toast's window was added during this turn

Armed ==
  {[alarm |-> Label(IF timer.kind = "kill" THEN "HandleKillTokenTimeout" ELSE "HandleTimeout",
                    timer.toast, timer.id), left |-> timer.delay] : timer \in timers}
  \cup {[alarm |-> Label("WindowHideTimeout", w.toast, 0), left |-> w.limit] :
          w \in {w \in windows : w.timed}}
  \cup {[alarm |-> Label("OnAnimationEnd", t, 0), left |-> FadeDuration] :
          t \in {systemUi.fading} \ {NoToast}}

Rearmed(alarm) ==
  \/ alarm.name = "HandleTimeout" /\ Saw("armed", alarm.on)' /\ alarm.n = Head(queue').id
  \/ alarm.name = "WindowHideTimeout" /\ Saw("added", alarm.on)'

HasTurn(t) == queue # <<>> /\ Head(queue).toast = t

TurnAfterStep(t) ==
  LET turn  == hTurn[t]
      full  == Duration(Head(queue').isLong)
      isNew == ~HasTurn(t) \/ Head(queue).id # Head(queue').id
  IN IF t \in Did({"Cancel"})' \/ ~process'[Owner(t)].alive
     THEN [turn EXCEPT !.due = 0, !.drawn = FALSE, !.over = IF HasTurn(t)' THEN 0 ELSE @]
     ELSE IF Saw("armed", t)'
     THEN IF isNew THEN [due |-> full, over |-> 0, drawn |-> FALSE]
          ELSE [turn EXCEPT !.due = Min({@, full})]  \* the app may have asked for less
     ELSE [turn EXCEPT !.drawn = IF Saw("added", t)' THEN HasTurn(t)' ELSE @ /\ ~Saw("removed", t)']

\* The clocks' part in a step of the protocol, which takes no time.
KeepTime ==
  /\ deadlines' = {LET running == {d \in deadlines : d.alarm = new.alarm}
                   IN IF running = {} \/ Rearmed(new.alarm) THEN new
                      ELSE CHOOSE d \in running : TRUE : new \in Armed'}
  /\ hTurn' = TLCEval([t \in Toasts |-> TurnAfterStep(t)])

(* The clock jumps ahead by ms, but not past a deadline.                   *)
Elapse(ms) ==
  /\ ms > 0 /\ \A d \in deadlines : ms <= d.left
  /\ action' = Label("Elapse", "", ms)
  /\ Become(Now)
  /\ deadlines' = {[d EXCEPT !.left = @ - ms] : d \in deadlines}
  /\ hTurn' = TLCEval([t \in Toasts |->
       IF HasTurn(t) THEN [hTurn[t] EXCEPT !.due = @ - ms]
       ELSE [hTurn[t] EXCEPT !.due = IF @ > ms THEN @ - ms ELSE 0,
                             !.over = Min({@ + ms, Grace + 1})]])

DueAlarm == \E d \in deadlines : d.left = 0 /\ Perform(d.alarm)

TimedInit == Init /\ deadlines = {} /\ hTurn = TLCEval([t \in Toasts |-> NoTurn])
TimedNext == \/ (Delivery \/ DueAlarm \/ Loopers \/ Environment) /\ KeepTime
             \/ \E ms \in Nat : Elapse(ms)
TimedSpec == TimedInit /\ [][TimedNext]_<<vars, deadlines, hTurn>>

-----------------------------------------------------------------------------
(* A toast on the screen stays there until its turn has lasted its full    *)
(* duration, unless its app cancels it or dies.  Showing it again during   *)
(* the turn earns it no more time.                                         *)
NeverCutShort ==
  \A t \in Seen("removed")' :
    hTurn[t].drawn /\ hTurn[t].due > 0 => t \in Did({"Cancel"})' \/ ~process'[Owner(t)].alive

(* No window is on the screen more than 1,000 ms after its toast's turn    *)
(* has ended, whatever its app does.                                       *)
BoundedOnScreen == \A w \in windows : hTurn[w.toast].over <= Grace

(* Every timed step is a step of the untimed spec, or changes only clocks. *)
RefinesUntimed == [Next]_protocol

(* A toast is on the screen over a second longer than its duration, within *)
(* its turn and not for a stall: what showing it again hopes for.          *)
LastsLonger ==
  \E t \in {w.toast : w \in windows} :
    HasTurn(t) /\ hTurn[t].due < -Grace /\ transit[t] = <<>> /\ looper[Owner(t)] = <<>>

TimedStateProperties == [
  BoundedOnScreen |-> Given(windows # {}, BoundedOnScreen),
  LastsLonger     |-> Given(LastsLonger, TRUE) ]  \* a hope, not a duty: only its premise matters

TimedStepProperties == [
  NeverCutShort  |-> Given(Seen("removed")' # {}, NeverCutShort),
  RefinesUntimed |-> Given(TRUE, RefinesUntimed) ]

THEOREM TimedSpec => Init /\ [][Next]_protocol
=============================================================================
