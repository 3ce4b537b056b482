(** What it means for a system of many holds to be safe. Nothing here depends on the checker. *)
From Intersample Require Export Problem.

(** The state z has the plant's state, the held input, the controller's state and a constant reference.
    At each sample it jumps to [jump z + jump_gain p], where p is noise, a reference or a free input.
    Between samples, [z' = flow z + flow_gain w]. A limit [(h, b)] says [h z <= b]. *)
Record loop := {
  jump : matrix; jump_gain : matrix; flow : matrix; flow_gain : matrix;
  period : Q; holds : option Z;
  z_box : box; p_box : box; disturbance : box;
  limits : list (row * Q) }.

(** Holds count from 0. [None] is for all time. *)
Definition among (holds : option Z) (k : nat) : Prop :=
  match holds with Some n => (Z.of_nat k < n)%Z | None => True end.

(** [s k] is the state just before sample k, and [z k t] the state at the time t after it. *)
Definition run (l : loop) (s p : nat -> vector) (z w : nat -> R -> vector) : Prop :=
  within (z_box l) (s O) /\
  forall k, among (holds l) k ->
    within (p_box l) (p k) /\ (forall t, 0 <= t <= period l -> within (disturbance l) (w k t)) /\
    forall i, (i < length (z_box l))%nat ->
      z k 0 i = apply (jump l) (s k) i + apply (jump_gain l) (p k) i /\
      s (S k) i = z k (period l) i /\
      forall t, 0 <= t <= period l ->
        derivable_pt_lim (fun t => z k t i) t (apply (flow l) (z k t) i + apply (flow_gain l) (w k t) i).

Definition always_safe (l : loop) : Prop :=
  forall s p z w, run l s p z w ->
  forall (h : row) (b : Q) k t, In (h, b) (limits l) -> among (holds l) k -> 0 <= t <= period l -> dot h (z k t) <= b.
