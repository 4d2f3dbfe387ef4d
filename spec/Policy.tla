------------------------------- MODULE Policy -------------------------------
(***************************************************************************)
(* Which toasts a design means to allow, judged from the app's situation.  *)
(* Properties use this, and never module Admission, whose work it checks.  *)
(***************************************************************************)
EXTENDS State

\* No rule of the design stands against t, as its app now is.
PolicyAllows(t) ==
  LET app    == AppOf(t)
      behind == ~process[Owner(t)].focused
  IN /\ app.muted => app.system \/ (Design.suppressMuted = "inBackground" /\ ~behind)
     /\ app.suspended => app.system \/ ~Design.suppressSuspended
     /\ behind /\ Owner(t) \in overQuota => app.unlimited \/ Owner(t) = "android"
     /\ behind /\ app.target >= 30 /\ ~BySystemUi(t) =>
          app.system \/ Design.backgroundBlock = "none"

IsUnderCap(t) ==
  \/ Len(SelectSeq(queue, LAMBDA record : Owner(record.toast) = Owner(t))) < Design.cap
  \/ AppOf(t).system /\ Design.capExemptsSystem
=============================================================================
