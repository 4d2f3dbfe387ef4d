------------------------------ MODULE MCLarge -------------------------------
(* MCSafety on large casts.  Its .cfg leaves the export out.               *)
EXTENDS MCSafety, LargeCasts

DeepAlias == DeepCasts

CheckStates == Watch(cast, "state", StateProperties)
=============================================================================
