----------------------------- MODULE OneAtATime -----------------------------
(***************************************************************************)
(* What toasts are for, with no processes, messages or tokens: one at a    *)
(* time, in order, each with an outcome.  Requests are numbered from 1.    *)
(***************************************************************************)
EXTENDS Naturals, Sequences

VARIABLES
  line,     \* the requests that are not finished; the first has its turn
  urgent,   \* those in line that were allowed to pass others
  screen,   \* the requests on the screen
  outcome   \* request -> "pending", "displayed", or "missed" and known by its app to be

vars == <<line, urgent, screen, outcome>>
Members(s) == {s[i] : i \in DOMAIN s}

Init == line = <<>> /\ urgent = {} /\ screen = {} /\ outcome = <<>>

\* A new request goes last.  Only an urgent one may pass those that wait.
Request ==
  LET new == Len(outcome) + 1 IN
  /\ urgent' \in {urgent, urgent \cup {new}}
  /\ \E i \in (IF new \in urgent' THEN DOMAIN line ELSE {}) \cup {Len(line)} :
       line' = SubSeq(line, 1, i) \o <<new>> \o SubSeq(line, i + 1, Len(line))
  /\ outcome' = Append(outcome, "pending") /\ UNCHANGED screen

Refuse == /\ \E known \in {"pending", "missed"} : outcome' = Append(outcome, known)
          /\ UNCHANGED <<line, urgent, screen>>

\* Only the first may appear, only on an empty screen, and only once.
Display ==
  /\ line # <<>> /\ screen = {} /\ outcome[Head(line)] = "pending"
  /\ screen' = {Head(line)}
  /\ outcome' = [outcome EXCEPT ![Head(line)] = "displayed"] /\ UNCHANGED <<line, urgent>>

Vanish == screen' = {} /\ UNCHANGED <<line, urgent, outcome>>

\* Whoever leaves the line leaves the screen.  An app may learn of a miss then or later.
Finish(done) ==
  /\ line' = SelectSeq(line, LAMBDA r : r \notin done)
  /\ screen' = screen \ done /\ urgent' = urgent \ done
  /\ \E known \in SUBSET {r \in DOMAIN outcome \ Members(line') : outcome[r] = "pending"} :
       outcome' = [r \in DOMAIN outcome |-> IF r \in known THEN "missed" ELSE outcome[r]]

Next == Request \/ Refuse \/ Display \/ Vanish \/ \E done \in SUBSET Members(line) : Finish(done)

Spec == Init /\ [][Next]_vars /\ []<>("pending" \notin Members(outcome))
=============================================================================
