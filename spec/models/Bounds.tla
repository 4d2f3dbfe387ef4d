------------------------------- MODULE Bounds -------------------------------
(* Holds the environment to what its cast allows; see CastParts.           *)
EXTENDS Properties

VARIABLE used  \* how much of the cast's allowance is spent

Offer(choices, spent) == IF spent < Len(choices) THEN choices[spent + 1] ELSE {}
CallsOnOffer   == Offer(Cast.calls, used.calls)
MishapsOnOffer == Offer(Cast.mishaps, used.mishaps)

BoundsInit == used = [calls |-> 0, mishaps |-> 0, steps |-> 0, pauses |-> 0]

\* Steps are counted only where there is a horizon, since counting splits states.
CountStep == used' = IF Cast.horizon = 0 THEN used ELSE [used EXCEPT !.steps = @ + 1]

BoundedEnvironment ==
  \/ \E call \in CallsOnOffer : Perform(call) /\ used' = [used EXCEPT !.calls = @ + 1]
  \/ \E mishap \in MishapsOnOffer : Perform(mishap) /\ used' = [used EXCEPT !.mishaps = @ + 1]

InBounds == used.steps = 0 \/ (used.calls >= Cast.burst /\ used.steps <= Cast.horizon)

BoundedInit == Init /\ HistoryInit /\ BoundsInit
BoundedNext == /\ ((System \/ Loopers) /\ CountStep) \/ BoundedEnvironment
               /\ Remember

boundedVars == <<vars, history, used>>
=============================================================================
