---------------------------- MODULE OtherWindows ----------------------------
(***************************************************************************)
(* A toast is one case of WMS's rule that a window needs a permit.  A      *)
(* dialog's depends on its kind:                                           *)
(*                                                                         *)
(*   "activity"     its activity's token, valid until the activity ends    *)
(*   "application"  none: the application context has no token to give     *)
(*   "system"       no token, but the permission to draw over other apps   *)
(***************************************************************************)
EXTENDS Process

HasPermit(d) ==
  LET dialog == Cast.dialogs[d]
      app    == Cast.apps[dialog.app]
  IN \/ dialog.kind = "activity" /\ process[dialog.app].activity
     \/ dialog.kind = "system" /\ (app.overlay \/ app.system)

(* The app shows a dialog.  This is one synchronous call, so a refusal is  *)
(* thrown at the caller, who is taken not to catch it.                     *)
ShowDialog(d) ==
  /\ process[Cast.dialogs[d].app].alive /\ d \notin dialogs
  /\ action' = Label("ShowDialog", d, 0)
  /\ Become(IF HasPermit(d) THEN [Now EXCEPT !.dialogs = @ \cup {d}]
            ELSE Crash(Now, Cast.dialogs[d].app, "BadTokenException"))

(* The app dismisses a dialog.                                             *)
DismissDialog(d) ==
  /\ d \in dialogs
  /\ action' = Label("DismissDialog", d, 0)
  /\ Become([Now EXCEPT !.dialogs = @ \ {d}])

(* The app's activity ends.  Its token goes, and the dialogs that used it. *)
(* A toast has a token of its own, and stays.                              *)
FinishActivity(a) ==
  /\ process[a].activity
  /\ action' = Label("FinishActivity", a, 0)
  /\ Become([FocusLost(Now, a) EXCEPT
               !.process[a].activity = FALSE,
               !.dialogs = {d \in @ : Cast.dialogs[d] # [app |-> a, kind |-> "activity"]}])
=============================================================================
