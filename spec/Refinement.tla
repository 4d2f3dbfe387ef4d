----------------------------- MODULE Refinement -----------------------------
(***************************************************************************)
(* The reference design implements OneAtATime: a record is a request, and  *)
(* a window shows the request whose token it holds.                        *)
(***************************************************************************)
EXTENDS Properties

VARIABLE hDrawn  \* the tokens that have ever had a window

DrawnInit == hDrawn = {}
NoteDrawn == hDrawn' = hDrawn \cup {w.token : w \in windows'}

Line == TLCEval([i \in 1..Len(queue) |-> queue[i].id])

Abstract == INSTANCE OneAtATime WITH
  line    <- Line,
  urgent  <- {queue[i].id : i \in {i \in DOMAIN queue : AppOf(queue[i].toast).system}},
  screen  <- {w.token : w \in windows},
  outcome <- TLCEval([id \in 1..issued |->
               IF id \in hDrawn THEN "displayed"
               ELSE IF \E i \in DOMAIN queue : queue[i].id = id THEN "pending" ELSE "missed"])

(* Toasts appear one at a time, in order, and each has an outcome.         *)
RefinesOneAtATime == Abstract!Spec

\* An app that never stops calling can keep a request pending for ever.
THEOREM ASSUME On = "reference"
        PROVE  /\ Spec /\ <>[][~Environment]_vars
               /\ DrawnInit /\ [][NoteDrawn]_<<vars, hDrawn>>
               => RefinesOneAtATime
=============================================================================
