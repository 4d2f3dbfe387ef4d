------------------------------ MODULE Presenter -----------------------------
(***************************************************************************)
(* What the process that draws a toast does once it has asked WMS for the  *)
(* window, or has given the window back.  Apps and SystemUI share this.    *)
(***************************************************************************)
EXTENDS NotificationService

\* Callbacks run on the app's looper; from SystemUI they must travel first.
CallBack(s, what, t) ==
  IF BySystemUi(t) THEN Send(s, what, t, NoToken) ELSE Post(s, what, t, NoToken)

ReportFailure(s, t) ==
  IF Design.reportFailure THEN CallBack(Emit(s, "reportedFailed", t), "failed", t) ELSE s

\* Screen readers are told, and so is the app.
AfterAdd(s, t) ==
  LET announced == Emit(s, "announced", t)
  IN IF Design.callbacks = "none" THEN announced
     ELSE CallBack(Emit(announced, "reportedShown", t), "shown", t)

\* The process that draws writes the log line, which names the toast's app.
CatchBadToken(s, t) ==
  LET caught == ReportFailure(IF Design.badToken = "log" THEN Emit(s, "logged", Owner(t)) ELSE s, t)
  IN IF Design.callbacks = "always" THEN AfterAdd(caught, t) ELSE caught

AfterRemove(s, t) ==
  LET finished == IF Design.finishToken THEN FinishToken(s, t) ELSE s
  IN IF Design.callbacks = "none" THEN finished ELSE CallBack(finished, "hidden", t)
=============================================================================
