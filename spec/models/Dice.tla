-------------------------------- MODULE Dice --------------------------------
(***************************************************************************)
(* Pseudo-random choices that are a function of their arguments, so that   *)
(* every run of TLC makes the same ones.                                   *)
(***************************************************************************)
EXTENDS Integers, Sequences, FiniteSets

\* The largest prime whose square fits TLC's integers.  Cubing permutes its residues.
LOCAL Prime == 46337
LOCAL Cube(x) == CHOOSE c \in {(((y * y) % Prime) * y) % Prime : y \in {x % Prime}} : TRUE

\* The n-th roll of a die.  A roll may serve as the die for further rolls.
Roll(die, n) == Cube(Cube(Cube(die + 7919) + n) + 104729)

\* One of a sequence's entries; list a value twice to make it twice as likely.
Among(roll, choices) == choices[(roll % Len(choices)) + 1]

RECURSIVE Member(_, _)
Member(n, S) == LET x == CHOOSE x \in S : TRUE IN IF n = 0 THEN x ELSE Member(n - 1, S \ {x})

Pick(roll, S) == Member(roll % Cardinality(S), S)
=============================================================================
