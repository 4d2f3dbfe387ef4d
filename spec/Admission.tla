------------------------------ MODULE Admission -----------------------------
(***************************************************************************)
(* NMS's policy: whom it turns away at the door, and whom it drops when    *)
(* their turn comes.  Each reason is a line in the system's log.           *)
(***************************************************************************)
EXTENDS State

RecordsOf(s, a) == {i \in DOMAIN s.queue : Owner(s.queue[i].toast) = a}

FirstOf(indices) == IF indices = {} THEN 0 ELSE Min(indices)
IndexOfToast(s, t) == FirstOf({i \in DOMAIN s.queue : s.queue[i].toast = t})

TakesOver(a) == Design.takeover # "none" /\ ~Cast.apps[a].system

\* The record that a show() of t would update, or 0.
IndexToUpdate(s, t) ==
  IF TakesOver(Owner(t)) THEN FirstOf(RecordsOf(s, Owner(t))) ELSE IndexOfToast(s, t)

IsCapped(a) == ~(Cast.apps[a].system /\ Design.capExemptsSystem)
Cap(a)      == IF TakesOver(a) THEN 1 ELSE Design.cap

\* Android has three tests for this: importance, a resumed activity, window focus.
InBackground(s, t) == ~s.process[Owner(t)].focused

\* The user has turned off the app's notifications, or an administrator has suspended it.
IsSuppressed(s, t) ==
  LET app == AppOf(t) IN
  /\ ~app.system
  /\ \/ app.muted /\ (Design.suppressMuted = "always" \/ InBackground(s, t))
     \/ app.suspended /\ Design.suppressSuspended

IsCustomFromBackground(s, t) ==
  InBackground(s, t) /\ AppOf(t).target >= 30 /\ ~BySystemUi(t) /\ ~AppOf(t).system

\* The quota counts, and limits, background toasts alone.
IsMetered(s, t) == Design.quota /\ InBackground(s, t)

\* The permission UNLIMITED_TOASTS.  The platform's own package holds it.
IsUnlimited(a) == Cast.apps[a].unlimited \/ a = "android"

EnqueueRefusal(s, t) ==
  IF IsSuppressed(s, t) THEN "suppressed"
  ELSE IF Design.backgroundBlock # "none" /\ IsCustomFromBackground(s, t) THEN "blocked"
  ELSE IF /\ Cardinality(RecordsOf(s, Owner(t))) >= Cap(Owner(t))
          /\ IsCapped(Owner(t)) /\ IndexToUpdate(s, t) = 0
       THEN "overCap" ELSE "none"

\* NMS learns of an app's death only here, when its call fails.
TurnRefusal(s, t) ==
  IF IsMetered(s, t) /\ Owner(t) \in s.overQuota /\ ~IsUnlimited(Owner(t)) THEN "overQuota"
  ELSE IF Design.backgroundBlock = "onEnqueueAndTurn" /\ IsCustomFromBackground(s, t)
       THEN "blocked"
  ELSE IF ~s.process[Owner(t)].alive /\ ~BySystemUi(t) THEN "appDied" ELSE "none"

(* The rate limiter starts to say no to app a.  Its arithmetic is left     *)
(* out: it may change its mind at any moment.                              *)
ExceedQuota(a) ==
  /\ Design.quota /\ a \notin overQuota
  /\ action' = Label("ExceedQuota", a, 0)
  /\ Become([Now EXCEPT !.overQuota = @ \cup {a}])

(* The rate limiter says yes to app a again.                               *)
RestoreQuota(a) ==
  /\ a \in overQuota
  /\ action' = Label("RestoreQuota", a, 0)
  /\ Become([Now EXCEPT !.overQuota = @ \ {a}])
=============================================================================
