----------------------------- MODULE MCLiveness -----------------------------
(***************************************************************************)
(* Liveness, with fairness on the system alone.  Run it with one worker    *)
(* and no VIEW: otherwise TLC can miss a violation.                        *)
(***************************************************************************)
EXTENDS Bounds, CastParts, Watch

LOCAL Waiting(app) == NewCast([
  apps    |-> [mail |-> app, chat |-> CurrentApp],
  toasts  |-> [saved |-> Short("mail"), ping |-> Short("chat")],
  calls   |-> <<Shows({"saved"}), Shows({"ping"})>>,
  mishaps |-> <<OneOf("Kill", {"mail"})>> ])

ModelCasts == [twoApps |-> Waiting(ClassicApp), twoAppsOld |-> Old(Waiting(OldApp))]
CastsAlias == ModelCasts  \* TLC would compute ModelCasts at each use if the .cfg named it

ModelSpec  == BoundedInit /\ [][BoundedNext]_boundedVars /\ Fairness

WatchStates == Watch(cast, "state", [QueueDrains      |-> Given(queue # <<>>, TRUE),
                                     EventuallyHidden |-> Given(windows # {}, TRUE)])
=============================================================================
