------------------------------- MODULE Bounds -------------------------------
(* Holds the environment to what its cast allows; see CastParts.           *)
EXTENDS Properties, LateArrivals

VARIABLE used  \* how much of the cast's allowance is spent

Offer(choices, spent) == IF spent < Len(choices) THEN choices[spent + 1] ELSE {}
CallsOnOffer   == Offer(Cast.calls, used.calls)
MishapsOnOffer == Offer(Cast.mishaps, used.mishaps)

BoundsInit == used = [calls |-> 0, mishaps |-> 0, steps |-> 0, pauses |-> 0,
                      arrival |-> NoArrival, closed |-> FALSE]

\* Steps are counted only where there is a horizon, since counting splits states.
Stepped   == IF Cast.horizon = 0 THEN used ELSE [used EXCEPT !.steps = @ + 1]
CountStep == used' = Stepped

BoundedEnvironment ==
  \/ \E call \in CallsOnOffer : /\ MayCall(used.arrival, call) /\ Perform(call)
                                /\ used' = [used EXCEPT !.calls = @ + 1, !.arrival = NoArrival]
  \/ \E mishap \in MishapsOnOffer : /\ used.arrival = NoArrival /\ Perform(mishap)
                                    /\ used' = [used EXCEPT !.mishaps = @ + 1]

InBounds == used.steps = 0 \/ (used.calls >= Cast.burst /\ used.steps <= Cast.horizon)

BoundedInit == Init /\ HistoryInit /\ BoundsInit

-----------------------------------------------------------------------------
\* The system's steps, with the reductions of Shortcuts and LateArrivals where a cast has them.
Posting == {Owner(call.on) : call \in {call \in CallsOnOffer : Posts(call)}}

LateStep(spent) ==
  /\ \/ \E t \in Toasts : MayArrive(used.arrival, t, Owner(t) \in Posting) /\ Deliver(t)
     \/ \E a \in Apps : MayDispatch(used.arrival, a) /\ DispatchMessage(a)
     \/ used.arrival = NoArrival /\ (HandleCommand \/ AlarmBut(spent))
  /\ used' = [Stepped EXCEPT !.arrival = NextArrival(@)]

\* Spent timers fire in order, once the system has nothing else to do, and nothing follows them.
FireSpent(spent) ==
  /\ spent # {} /\ IdleBut(spent) /\ used.arrival = NoArrival
  /\ \E timer \in spent : (\A other \in spent : timer.id <= other.id) /\ HandleKillTokenTimeout(timer)
  /\ used' = [Stepped EXCEPT !.calls = Len(Cast.calls), !.mishaps = Len(Cast.mishaps), !.closed = TRUE]

BoundedNext ==
  /\ \E spent \in {SpentTimers} :
       \/ /\ ~used.closed
          /\ IF Cast.lateArrivals THEN LateStep(spent)
             ELSE (Delivery \/ AlarmBut(spent) \/ Loopers) /\ CountStep
       \/ BoundedEnvironment
       \/ FireSpent(spent)
  /\ Remember

\* A driver is asked about the calls and mishaps, and must be ready for the steps that are put off.
OnOffer ==
  LET spent == {AlarmOf(timer) : timer \in SpentTimers}
  IN IF used.arrival # NoArrival
     THEN Handlings \cup {d.alarm : d \in Armed} \cup {c \in CallsOnOffer : MayCall(used.arrival, c)}
     ELSE CallsOnOffer \cup MishapsOnOffer \cup spent
          \cup (IF used.closed THEN Handlings
                ELSE IF Cast.lateArrivals THEN {l \in Handlings : l.name = "Deliver"} ELSE {})

boundedVars == <<vars, history, used>>
=============================================================================
