----------------------------- MODULE Workarounds ----------------------------
(***************************************************************************)
(* A workaround is a choice that an app makes, so it composes with any     *)
(* design.  Only the queue bypass needs actions of its own:                *)
(*                                                                         *)
(*  - The safe handler and the safe window manager are an app's `guard',   *)
(*    which AddViewFailed in module App reads.                             *)
(*  - Sharing one Toast, cancelling before each new one, and showing again *)
(*    on a timer are orders of calls, given in models/WorkaroundCasts.     *)
(***************************************************************************)
EXTENDS Binder

(* The app reaches its TN by reflection and tells it to show.  NMS is not  *)
(* asked, so there is no turn and no token.                                *)
BypassShow(t) ==
  /\ process[Owner(t)].alive /\ ~BySystemUi(t)
  /\ action' = Label("BypassShow", t, 0)
  /\ Become(Post([Now EXCEPT !.client[t].nextView = TRUE], "show", t, NoToken))

(* The app tells its TN to hide, in the same way.                          *)
BypassHide(t) ==
  /\ process[Owner(t)].alive /\ ~BySystemUi(t)
  /\ action' = Label("BypassHide", t, 0)
  /\ Become(Post(Now, "hide", t, NoToken))
=============================================================================
