(** The theorems are not empty: each checker accepts a problem that has a trajectory. *)
From Intersample Require Import LoopChecker.

Definition oscillator (limit : Q) : problem := {|
  A := [[0; 1]; [-1; 0]]; B := []; E := []; dt := 2;
  x_box := [(0, 0); (1, 1)]; u_box := []; w_box := [];
  constraints := [{| on_x := [1; 0]; on_u := []; bound := limit |}] |}%Q.

Definition hints : list argument := [{|
  to := [[1; 0]; [0; 1]]; from := [[1; 0]; [0; 1]]; start := [(0, 0); (1, 1)];
  grid := 2 ^ 24; growth := {| rate := 0; size := 5 # 2; factor := [] |};
  curves := [(O, repeat {| width := 1 # 2; degree := 6; exact := 0; rows := [] |} 4)] |}]%Q.

Example accepted : check (oscillator (101 # 100)) hints = true.
Proof. vm_compute. reflexivity. Qed.

Example rejected : check (oscillator (99 # 100)) hints = false.
Proof. vm_compute. reflexivity. Qed.

Definition circle (t : R) : vector := fun i => match i with O => sin t | _ => cos t end.

Example circle_is_a_trajectory limit : trajectory (oscillator limit) circle (fun _ => 0) (fun _ _ => 0).
Proof.
  split; [|split; [|split]]; try now intros [].
  - intros [|[|[]]] low high [= <- <-]; simpl; exactly; rewrite ?sin_0, ?cos_0; lra.
  - intros [|[|i]] Hi; [| |simpl in Hi; lia].
    + apply (derivative_eq _ _ _ _ (derivable_pt_lim_sin t)). cbn. exactly. ring.
    + apply (derivative_eq _ _ _ _ (derivable_pt_lim_cos t)). cbn. exactly. ring.
Qed.

Example sine_is_bounded t : 0 <= t <= 2 -> sin t <= 101 / 100.
Proof.
  intro Ht. rewrite <- (Q2R_Z 2) in Ht.
  pose proof (check_sound _ _ accepted _ _ _ (circle_is_a_trajectory _) _ t (or_introl eq_refl) Ht) as H.
  cbn in H. exactly. unfold Q2R in H. simpl in H. lra.
Qed.

(** Nor is [safe] true of everything. *)
Example too_tight : ~ safe (oscillator (99 # 100)).
Proof.
  intro H. assert (Ht : 0 <= PI / 2 <= Q2R 2) by (exactly; pose proof PI_RGT_0; pose proof PI_4; lra).
  specialize (H _ _ _ (circle_is_a_trajectory _) _ _ (or_introl eq_refl) Ht).
  cbn in H. rewrite sin_PI2 in H. exactly. unfold Q2R in H. simpl in H. lra.
Qed.

(** [x' = u] with [u = -x / 2] at each sample stays above -0.1 for all time. *)
Definition halving : loop := {|
  jump := [[1; 0]; [-1 # 2; 0]]; jump_gain := [[]; []]; flow := [[0; 1]; [0; 0]]; flow_gain := [[]; []];
  period := 1; holds := None; z_box := [(1, 1); (-1, -1)]; p_box := []; disturbance := [];
  limits := [([-1; 0], 1 # 10)] |}%Q.

Example loop_accepted :
  let line := [{| width := 1; degree := 1; exact := 2; rows := [] |}] in
  check_loop halving [{|
    within_hold := {|
      to := [[1; 0]; [0; 1]]; from := [[1; 0]; [0; 1]]; start := z_box halving; grid := 2 ^ 24;
      growth := {| rate := 0; size := 6; factor := [] |}; curves := [(O, line)] |};
    samples := Some {| rate := -1 # 4; size := 2; factor := [] |};
    flows := [(line, line); (line, line)]; patience := 17 |}]%Q = true.
Proof. vm_compute. reflexivity. Qed.

Example halving_has_a_run :
  run halving (fun k i => (/ 2) ^ k * if i then 1 else -1) (fun _ _ => 0)
    (fun k t i => if i then (/ 2) ^ k + - (/ 2) ^ S k * t else - (/ 2) ^ S k) (fun _ _ _ => 0).
Proof.
  split; [intros [|[|[]]] low high [= <- <-]; simpl; exactly; lra|].
  intros k _. split; [now intros []|]. split; [now intros t _ []|].
  intros [|[|i]] Hi; [| |simpl in Hi; lia]; (split; [|split; [|intros t _; eapply derivative_eq]]).
  3: apply (derivative_affine id), derivable_pt_lim_id.
  6: apply derivative_const.
  all: cbn; unfold Q2R; simpl; lra.
Qed.
