------------------------------- MODULE Binder -------------------------------
(***************************************************************************)
(* The way back to an app has two delays.  A one-way call is first in      *)
(* transit; it then lands on a Binder thread, which only posts a message   *)
(* to the looper, the main thread's queue.  Calls keep their order per     *)
(* toast, not per app.                                                     *)
(***************************************************************************)
EXTENDS State

Message(what, t, token) == [what |-> what, toast |-> t, token |-> token]

\* A call to a dead process goes nowhere.
Send(s, what, t, token) ==
  IF s.process[Owner(t)].alive
  THEN [s EXCEPT !.transit[t] = Append(@, Message(what, t, token))]
  ELSE s

\* Nor does a message to a looper that has quit.
Post(s, what, t, token) ==
  IF s.process[Owner(t)].looping
  THEN [s EXCEPT !.looper[Owner(t)] = Append(@, Message(what, t, token))]
  ELSE s

IsWaiting(s, kinds, t) ==
  LET messages == s.looper[Owner(t)]
  IN \E i \in DOMAIN messages : messages[i].toast = t /\ messages[i].what \in kinds

\* SystemUI has one Binder object and never looks ahead in its looper, so its
\* two delays act as one queue.
Command(s, what, record) ==
  [s EXCEPT !.systemUi.inbox = Append(@,
     [what |-> what, toast |-> record.toast,
      token |-> IF what = "show" THEN record.id ELSE NoToken,
      isLong |-> what = "show" /\ record.isLong])]

(* The oldest call to toast t arrives in its app and joins the looper's    *)
(* queue.                                                                  *)
Deliver(t) ==
  /\ transit[t] # <<>>
  /\ action' = Label("Deliver", t, 0)
  /\ Become(LET call == Head(transit[t])
            IN Post([Now EXCEPT !.transit[t] = Tail(@)], call.what, t, call.token))
=============================================================================
