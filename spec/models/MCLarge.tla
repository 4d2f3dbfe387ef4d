------------------------------ MODULE MCLarge -------------------------------
(* The casts of make deep in one run.  toastspec runs them one by one.     *)
EXTENDS LargeChecks, LargeCasts

DeepAlias == DeepCasts
=============================================================================
