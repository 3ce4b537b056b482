(** Writes the checker as OCaml, on Zarith's integers, and lists what the theorems assume. *)
From Coq Require Import Extraction ExtrOcamlBasic ExtrOcamlZBigInt.
From Intersample Require Import LoopChecker.

(** The one replacement beyond the standard library's own: its gcd works bit by bit. *)
Extract Constant Z.ggcd =>
  "Big_int_Z.(fun a b -> let g = gcd_big_int a b in
     if sign_big_int g = 0 then (g, (a, b)) else (g, (div_big_int a g, div_big_int b g)))".

Extraction "verified.ml" check check_loop.

Definition theorems := conj check_sound check_loop_sound.
Redirect "assumptions" Print Assumptions theorems.
