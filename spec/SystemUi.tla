------------------------------ MODULE SystemUi ------------------------------
(***************************************************************************)
(* From Android 11 a current app's plain text toast is drawn by SystemUI,  *)
(* one at a time, with the record's token.  Skip this module for the       *)
(* classic protocol.  From 12 it finishes hiding only after an animation,  *)
(* which is left out here.                                                 *)
(***************************************************************************)
EXTENDS Presenter

HideCurrentToast(s) ==
  LET t == s.systemUi.current
  IN IF t = NoToast THEN s
     ELSE AfterRemove(RemoveWindow([s EXCEPT !.systemUi.current = NoToast], t), t)

ShowTextToast(before, t, token, long) ==
  LET s   == [HideCurrentToast(before) EXCEPT !.systemUi.current = t]
      why == WindowRefusal(s, t, token)
  IN IF why = "none" THEN AfterAdd(AddWindow(s, t, token, long), t)
     ELSE CatchBadToken(Emit(s, why, t), t)

(* SystemUI takes NMS's next command.  It ignores a "hide" for any toast   *)
(* but its current one.                                                    *)
HandleCommand ==
  /\ systemUi.inbox # <<>>
  /\ action' = Label("HandleCommand", "", 0)
  /\ Become(LET c == Head(systemUi.inbox)
                s == [Now EXCEPT !.systemUi.inbox = Tail(@)]
            IN IF c.what = "show" THEN ShowTextToast(s, c.toast, c.token, c.isLong)
               ELSE IF c.toast = systemUi.current THEN HideCurrentToast(s) ELSE s)
=============================================================================
