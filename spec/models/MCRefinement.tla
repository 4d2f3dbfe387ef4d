---------------------------- MODULE MCRefinement ----------------------------
(* Checks that a design implements OneAtATime.  Use one worker.  The       *)
(* cast with a horizon checks safety alone: a cut behaviour is not fair.   *)
EXTENDS Bounds, Refinement, CastParts

ModelCasts == [
  mixed |-> NewCast([
    apps    |-> [mail |-> OldApp, chat |-> CurrentApp],
    toasts  |-> [saved |-> Short("mail"), ping |-> Short("chat")],
    calls   |-> <<Shows({"saved"}), Shows({"ping"}) \cup Calls({"saved"})>>,
    mishaps |-> <<OneOf("Kill", {"mail"})>> ]),
  priority |-> NewCast([
    apps    |-> [mail |-> [ClassicApp EXCEPT !.background = TRUE], phone |-> SystemApp],
    toasts  |-> [saved |-> Short("mail"), sent |-> Short("mail"), dial |-> Short("phone")],
    calls   |-> <<Shows({"saved"}), Shows({"sent"}), Shows({"dial"})>>,
    burst   |-> 3,
    horizon |-> 8 ]) ]

CastsAlias == ModelCasts  \* TLC would compute ModelCasts at each use if the .cfg named it

ModelSpec == /\ BoundedInit /\ DrawnInit
             /\ [][BoundedNext /\ NoteDrawn]_<<boundedVars, hDrawn>>
             /\ Fairness /\ LooperFairness
=============================================================================
