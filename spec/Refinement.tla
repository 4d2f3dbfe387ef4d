----------------------------- MODULE Refinement -----------------------------
(***************************************************************************)
(* The reference design implements OneAtATime: a record is a request, and  *)
(* a window shows the request whose token it holds.  A request is missed   *)
(* only once its failure is reported, or its app cancels it or dies.       *)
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
               ELSE IF id \in Range(Line) \/ \E t \in Toasts : id \in Range(hOwed[t])
               THEN "pending" ELSE "missed"])

(* Toasts appear one at a time, in order, and each has an outcome.         *)
RefinesOneAtATime == Abstract!Spec

\* An app learns of a miss only on its looper, so here no stall lasts for ever.
LooperFairness == []<>(Range(looper) = {<<>>}) \/ []<><<Loopers>>_vars

\* An app that never stops calling can keep a request pending for ever.
THEOREM ASSUME On = "reference"
        PROVE  /\ Spec /\ LooperFairness /\ <>[][~Environment]_vars
               /\ HistoryInit /\ DrawnInit /\ [][Remember /\ NoteDrawn]_<<vars, history, hDrawn>>
               => RefinesOneAtATime
=============================================================================
