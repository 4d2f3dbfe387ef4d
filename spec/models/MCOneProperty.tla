---------------------------- MODULE MCOneProperty ---------------------------
(***************************************************************************)
(* The plainest model: no watch, no view and no export.  Name a design and *)
(* an invariant in the .cfg; the folder violations has some that fail.     *)
(***************************************************************************)
EXTENDS Bounds, ReleaseCasts

ModelCasts == ReleaseCasts(Design)
CastsAlias == ModelCasts  \* TLC would compute ModelCasts at each use if the .cfg named it

ModelSpec == BoundedInit /\ [][BoundedNext]_boundedVars
=============================================================================
