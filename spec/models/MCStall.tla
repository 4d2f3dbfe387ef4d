------------------------------ MODULE MCStall -------------------------------
(***************************************************************************)
(* How long may a main thread stall before anything goes wrong?  Two apps  *)
(* each show one short toast, and a looper may keep a message waiting for  *)
(* at most so many ms.  There is one cast for each limit tried.  Where a   *)
(* property holds at n and fails at n + 1, the answer is exact.            *)
(***************************************************************************)
EXTENDS MCTimed

LOCAL Limits == {0, 1, 1000, 1001, 1999, 2000, 2001, Forever}

LOCAL Stalls(about, app, ms) == NewCast([
  about  |-> about,
  apps   |-> [mail |-> app, chat |-> app],
  toasts |-> [saved |-> Short("mail"), ping |-> Short("chat")],
  calls  |-> <<Shows({"saved"}), Shows({"ping"})>>,
  stall  |-> ms ])

LOCAL Family(about, app) ==
  LET Name(ms) == about \o ToString(ms)
  IN TLCEval([name \in {Name(ms) : ms \in Limits} |->
                Stalls(about, app, CHOOSE ms \in Limits : Name(ms) = name)])

StallCasts == Family("drawn", ClassicApp) @@ Family("text", CurrentApp)
StallAlias == StallCasts
=============================================================================
