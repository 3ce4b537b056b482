(** The analysis that the rules need. All of it comes from the mean value theorem. *)
From Intersample Require Export Linear.

Notation derivative := derivable_pt_lim.

Lemma derivative_eq f t a b : derivative f t a -> a = b -> derivative f t b.
Proof. now intros ? <-. Qed.

Lemma derivative_plus f g t a b : derivative f t a -> derivative g t b -> derivative (fun s => f s + g s) t (a + b).
Proof. apply derivable_pt_lim_plus. Qed.

Lemma derivative_mult f g t a b :
  derivative f t a -> derivative g t b -> derivative (fun s => f s * g s) t (a * g t + f t * b).
Proof. apply derivable_pt_lim_mult. Qed.

Lemma derivative_const c t : derivative (fun _ => c) t 0.
Proof. apply derivable_pt_lim_const. Qed.

Lemma derivative_affine f a b t d : derivative f (a + b * t) d -> derivative (fun s => f (a + b * s)) t (b * d).
Proof.
  intro H. rewrite Rmult_comm. apply (derivable_pt_lim_comp (fun s => a + b * s) f); [|exact H].
  eapply derivative_eq.
  - apply derivative_plus; [apply derivative_const|].
    apply (derivative_mult (fun _ => b) id); [apply derivative_const | apply derivable_pt_lim_id].
  - ring.
Qed.

Definition velocity (z : R -> vector) (t : R) (v : vector) := forall i, derivative (fun s => z s i) t (v i).

Lemma derivative_dot w : forall z t v, velocity z t v -> derivative (fun s => dot w (z s)) t (dot w v).
Proof.
  induction w; intros z t v H; simpl; [apply derivative_const|]. apply derivative_plus.
  - apply (derivable_pt_lim_scal (fun s => z s O)), H.
  - apply (IHw (fun s => shift (z s))). intro. apply H.
Qed.

Lemma derivative_form M z t v : velocity z t v -> forall y u, velocity y t u ->
  derivative (fun s => form M (y s) (z s)) t (form M u (z t) + form M (y t) v).
Proof.
  intro Hz. induction M; intros y u Hy; simpl; eapply derivative_eq.
  - apply derivative_const.
  - ring.
  - apply derivative_plus; [apply derivative_mult; [apply Hy | apply derivative_dot, Hz]|].
    apply (IHM (fun s => shift (y s)) (shift u)). intro. apply Hy.
  - cbv beta. ring.
Qed.

Lemma mean_value f f' t : 0 <= t -> (forall s, 0 <= s <= t -> derivative f s (f' s)) ->
  exists s, 0 <= s <= t /\ f t = f 0 + f' s * t.
Proof.
  intros [Ht| <-] H; [|exists 0; lra].
  destruct (MVT_cor2 f f' 0 t Ht H) as (s & ? & ?). exists s. lra.
Qed.

Lemma gronwall f f' k c t : 0 <= t ->
  (forall s, 0 <= s <= t -> derivative f s (f' s) /\ f' s <= k * (f s + c)) ->
  f t + c <= (f 0 + c) * exp (k * t).
Proof.
  intros Ht H.
  destruct (mean_value (fun s => (f s + c) * exp (0 + - k * s))
    (fun s => (f' s - k * (f s + c)) * exp (0 + - k * s)) t Ht) as (s & Hs & Heq).
  - intros s Hs. eapply derivative_eq.
    + apply derivative_mult; [apply derivative_plus; [apply H, Hs | apply derivative_const]|].
      apply derivative_affine, derivable_pt_lim_exp.
    + cbv beta. ring.
  - rewrite Rmult_0_r, Rplus_0_r, exp_0 in Heq.
    replace (f t + c) with ((f t + c) * exp (0 + - k * t) * exp (k * t)).
    + apply Rmult_le_compat_r; [left; apply exp_pos|]. rewrite Heq.
      pose proof (exp_pos (0 + - k * s)). destruct (H s Hs) as [_ ?].
      assert ((f' s - k * (f s + c)) * exp (0 + - k * s) <= 0) by nra. nra.
    + rewrite Rmult_assoc, <- exp_plus. replace (0 + - k * t + k * t) with 0 by ring. rewrite exp_0. ring.
Qed.

Lemma exp_monotone a b : a <= b -> exp a <= exp b.
Proof. intros [H| ->]; [left; now apply exp_increasing | lra]. Qed.

Lemma exp_multiple_le a b n : exp a <= b -> exp (INR n * a) <= b ^ n.
Proof.
  intro H. induction n; [simpl; rewrite Rmult_0_l, exp_0; lra|].
  rewrite S_INR, Rmult_plus_distr_r, Rmult_1_l, exp_plus. simpl.
  pose proof (exp_pos a). pose proof (exp_pos (INR n * a)). nra.
Qed.

Lemma exp_two_thirds : exp (2 / 3) <= 2.
Proof.
  replace (2 / 3) with (INR 16 * (1 / 24)) by (simpl; lra).
  apply Rle_trans with ((24 / 23) ^ 16); [apply exp_multiple_le | lra].
  pose proof (exp_ineq1_le (- (1 / 24))). pose proof (exp_pos (1 / 24)).
  assert (exp (1 / 24) * exp (- (1 / 24)) = 1) by now rewrite <- exp_plus, Rplus_opp_r, exp_0. nra.
Qed.

(** [z' = M z + G w] with [w] in [W], from time 0 to [tau]. *)
Definition solves (M G : matrix) (W : box) (tau : R) (z w : R -> vector) :=
  forall t, 0 <= t <= tau -> inside W (w t) /\ velocity z t (fun i => apply M (z t) i + apply G (w t) i).
