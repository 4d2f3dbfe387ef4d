----------------------------- MODULE MCValidate -----------------------------
(***************************************************************************)
(* Is a recorded run a behaviour of the spec?  Its steps may overlap in    *)
(* time, so TLC searches for an order in which each step is one action,    *)
(* agrees with all that was seen of it, and follows every step that had    *)
(* ended before it began.  `toastspec validate' supplies the runs.         *)
(*                                                                         *)
(* Each run is a cast, with three more fields: its design, whether it is   *)
(* timed, and its steps in the order in which they ended.  A step has      *)
(*                                                                         *)
(*   label     its action, or Look for a mere look at the state            *)
(*   overlaps  the later steps that began before it ended                  *)
(*   saw       what was seen, as indices into Facts                        *)
(***************************************************************************)
EXTENDS Timed

CONSTANT FirstFalse(_)  \* label -> the number of its action's first false conjunct, or 0

VARIABLES
  due,    \* the first step that is not yet taken
  early   \* the later steps that are

\* The runs are kept in TLC's registers.  As a definition they would be walked
\* once for each path by which the spec mentions Cast, which takes minutes.
\* The ASSUMEs come before any state, so they see this cast and the design On.
NoOne == [apps |-> <<>>, toasts |-> <<>>, dialogs |-> <<>>]
Load(runs, facts) == TLCSet(2, runs) /\ TLCSet(3, facts)

RunCast   == TLCGet(2)[cast]
RunDesign == IF TLCGet("level") = 0 THEN Designs[On] ELSE RunCast.design
Steps     == RunCast.steps
Facts     == TLCGet(3)  \* each is [path, value], of a path <<variable>> or <<variable, key>>

TimerOf(l) ==
  LET kind == CASE l.name = "HandleKillTokenTimeout" -> "kill"
                [] l.name = "HandleFiredTimeout"     -> "fired"
                [] OTHER                             -> "timeout"
      its  == {timer \in timers : timer.id = l.n /\ l.on \in {timer.toast, ""} /\ timer.kind = kind}
  IN IF its = {} THEN [kind |-> kind, toast |-> l.on, id |-> l.n, delay |-> 0]
     ELSE CHOOSE timer \in its : TRUE

IsAlarm(l) ==
  l.name \in {"HandleTimeout", "HandleFiredTimeout", "HandleKillTokenTimeout",
              "WindowHideTimeout", "OnAnimationEnd"}

\* The step of Next, or of TimedNext, that has a given label.
Act(l) ==
  IF l.name = "Look" THEN UNCHANGED <<vars, deadlines, timedHistory>>
  ELSE /\ l.name = "SetDuration" => l.n \in {0, 1}
       /\ IF ~Cast.timed THEN Perform(l) /\ UNCHANGED <<deadlines, timedHistory>>
          ELSE IF l.name = "Elapse" THEN Elapse(l.n)
          ELSE /\ IF l.name = "FireTimeout" THEN FireWhenDue
                  ELSE IF IsAlarm(l) THEN DueAlarm ELSE Perform(l)
               /\ KeepTime
       /\ action' = l

\* The message that a step takes from its queue.
Handled(l) ==
  CASE l.name = "Deliver"         -> Head(transit[l.on])
    [] l.name = "DispatchMessage" -> Head(looper[l.on])
    [] l.name = "HandleCommand"   -> LET c == Head(systemUi.inbox)
                                     IN Message(c.what, c.toast, c.token)

Outcome == [events |-> events, deadlines |-> deadlines] @@ Now

Read(path, l, outcome) ==
  IF path = <<"message">> THEN Handled(l)
  ELSE IF Len(path) = 1 THEN outcome[path[1]] ELSE outcome[path[1]][path[2]]

\* Says why step i cannot come next in this order.  In another it may.
Blame(i, why) == PrintT(<<"blame", cast, due, early, i>> \o why) /\ FALSE

Agrees(i, step) ==
  \E outcome \in {Outcome'} :
    LET Actual(k) == Read(Facts[k].path, step.label, outcome)
        wrong     == {k \in step.saw : Actual(k) # Facts[k].value}
    IN IF wrong = {} THEN TRUE ELSE Blame(i, <<"differs", {<<k, Actual(k)>> : k \in wrong}>>)

Advance(i) ==
  LET taken == early \cup {i}
      first == Min(({due} \cup {j + 1 : j \in taken}) \ taken)
  IN due' = first /\ early' = {j \in taken : j > first}

\* TLC's register 1 notes that Act was enabled.  It serves to explain, never to decide.
Take(i) == \E step \in {Steps[i]} :
  /\ TLCSet(1, FALSE)
  /\ \/ Act(step.label) /\ TLCSet(1, TRUE) /\ Agrees(i, step) /\ Advance(i)
     \/ ~TLCGet(1) /\ Blame(i, <<"disabled", FirstFalse(step.label)>>)

RunInit == TimedInit /\ HistoryInit /\ due = 1 /\ early = {}
RunNext == /\ due <= Len(Steps)
           /\ \E i \in ({due} \cup Steps[due].overlaps) \ early : Take(i)
           /\ UNCHANGED history

\* Orders that lead to the same state need only one future.
RunView == <<protocol, deadlines, due, early>>

\* An invariant in form only: it reports each run whose steps have all been taken.
ReportAccepted == due > Len(Steps) => PrintT(<<"accepted", cast>>)
=============================================================================
