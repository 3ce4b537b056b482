(** What a problem is, and what it means for it to be safe. Nothing here depends on the checker. *)
From Coq Require Export List QArith Qreals Reals.
Export ListNotations.
Open Scope R_scope.

Coercion Q2R : Q >-> R.

(** Data are exact fractions. Signals are real, and a vector is a function of its index, from 0. *)
Definition row := list Q.
Definition matrix := list row.
Definition box := list (Q * Q).
Definition vector := nat -> R.

Definition shift (z : vector) : vector := fun i => z (S i).

Fixpoint dot (w : row) (z : vector) : R :=
  match w with [] => 0 | a :: w => a * z O + dot w (shift z) end.

Definition apply (M : matrix) (z : vector) : vector := fun i => dot (nth i M []) z.

Definition within (X : box) (z : vector) : Prop :=
  forall i (low high : Q), nth_error X i = Some (low, high) -> low <= z i <= high.

(** [on_x x + on_u u <= bound]. *)
Record constraint := { on_x : row; on_u : row; bound : Q }.

(** [x' = A x + B u + E w] for the time [dt]. Without a disturbance, [E] and [w_box] are empty. *)
Record problem := {
  A : matrix; B : matrix; E : matrix; dt : Q;
  x_box : box; u_box : box; w_box : box;
  constraints : list constraint }.

(** [derivable_pt_lim f t d] is the standard library's "f has the derivative d at t". *)
Definition trajectory (p : problem) (x : R -> vector) (u : vector) (w : R -> vector) : Prop :=
  within (x_box p) (x 0) /\ within (u_box p) u /\
  forall t, 0 <= t <= dt p ->
    within (w_box p) (w t) /\
    forall i, (i < length (x_box p))%nat ->
      derivable_pt_lim (fun s => x s i) t (apply (A p) (x t) i + apply (B p) u i + apply (E p) (w t) i).

Definition safe (p : problem) : Prop :=
  forall x u w, trajectory p x u w ->
  forall c t, In c (constraints p) -> 0 <= t <= dt p ->
    dot (on_x c) (x t) + dot (on_u c) u <= bound c.
