(** The bound on the state: a quadratic form that grows at a known rate gives a box for the whole hold. *)
From Coq Require Import Qround.
From Intersample Require Export Calculus.

(** * Diagonal dominance *)

(** Tests [N + N' + diag(load)]. Each step takes off a row and a column, and loads the later diagonal entries. *)
Fixpoint dominant (n : nat) (N : matrix) (load : row) : bool :=
  match n with
  | O => match N with [] => vzero load | _ => false end
  | S n =>
    let first := hd [] N in
    let sizes := map qabs (vadd (tl first) (map (hd 0%Q) (tl N))) in
    qle (qadd (qadd (qmul 2 (hd 0%Q first)) (hd 0%Q load)) (vsum sizes)) 0
    && dominant n (map (@tl Q) (tl N)) (vadd (tl load) sizes)
  end.

Definition squares (z : vector) : vector := fun i => z i * z i.

Lemma dot_first w z : dot w z = hd 0%Q w * z O + dot (tl w) (shift z).
Proof. destruct w; simpl; exactly; ring. Qed.

Lemma form_first_row N y z : form N y z = y O * dot (hd [] N) z + form (tl N) (shift y) z.
Proof. destruct N; simpl; ring. Qed.

Lemma form_first_column N z : forall y,
  form N y z = z O * dot (map (hd 0%Q) N) y + form (map (@tl Q) N) y (shift z).
Proof. induction N as [|m N IH]; intros; simpl; [ring|]. rewrite IH, (dot_first m). ring. Qed.

Lemma cross_terms a w : forall z, 2 * a * dot w z <= vsum (map qabs w) * (a * a) + dot (map qabs w) (squares z).
Proof.
  induction w as [|c w IH]; intros; simpl; exactly; [lra|]. specialize (IH (shift z)).
  change (shift (squares z)) with (squares (shift z)). unfold squares at 1.
  destruct (qmax_ok c (- c)) as [H1 H2]. fold (qabs c) in *. exactly.
  assert (0 <= (qabs c + c) * (a - z O)²) by (apply Rmult_le_pos; [lra | apply Rle_0_sqr]).
  assert (0 <= (qabs c - c) * (a + z O)²) by (apply Rmult_le_pos; [lra | apply Rle_0_sqr]).
  unfold Rsqr in *. lra.
Qed.

Lemma dominant_ok n : forall N load z, dominant n N load = true -> 2 * form N z z + dot load (squares z) <= 0.
Proof.
  induction n; intros N load z H; cbn [dominant] in H.
  - destruct N; [|easy]. rewrite dot_vzero by easy. simpl. lra.
  - apply andb_prop in H as [H1%qle_ok H2%(IHn _ _ (shift z))].
    pose proof (cross_terms (z O) (vadd (tl (hd [] N)) (map (hd 0%Q) (tl N))) (shift z)).
    rewrite form_first_row, form_first_column, (dot_first load), (dot_first (hd [] N)).
    change (shift (squares z)) with (squares (shift z)). unfold squares at 1. exactly.
    apply (Rmult_le_compat_r (z O * z O)) in H1; [unfold row in *; lra | nra].
Qed.

(** * The form [y' F' F z] *)

Fixpoint inner (F : matrix) (y z : vector) : R :=
  match F with [] => 0 | f :: F => dot f y * dot f z + inner F y z end.

Fixpoint energy (F : matrix) (Y : box) : Q :=
  match F with
  | [] => 0
  | f :: F => let size := qmax (top f Y) (- bottom f Y) in qadd (qmul size size) (energy F Y)
  end.

(** [F' F (L - mu I)]. *)
Fixpoint slope (F L : matrix) (mu : Q) : matrix :=
  match F with
  | [] => []
  | f :: F => let v := vsub (times f L) (scale mu f) in madd (map (fun a => scale a v) f) (slope F L mu)
  end.

Lemma inner_positive F z : 0 <= inner F z z.
Proof. induction F; simpl; nra. Qed.

Lemma inner_member F f z : In f F -> dot f z * dot f z <= inner F z z.
Proof. induction F; simpl; [easy|]. pose proof (inner_positive F z). intros [->|?%IHF]; nra. Qed.

Lemma inner_plus F x y z : inner F x (fun i => y i + z i) = inner F x y + inner F x z.
Proof. induction F; simpl; [ring|]. rewrite IHF, dot_plus. ring. Qed.

Lemma inner_symmetric F y z : inner F y z = inner F z y.
Proof. induction F; simpl; lra. Qed.

Lemma inner_product F L z : inner (product F L) z z = inner F (apply L z) (apply L z).
Proof. induction F; simpl; [easy|]. now rewrite IHF, dot_times. Qed.

Lemma inner_young F y z l : 0 < l -> 2 * inner F y z <= l * inner F y y + / l * inner F z z.
Proof.
  intro Hl. induction F as [|f F IH]; simpl; [lra|].
  assert (H : 0 <= / l * (l * dot f y - dot f z)²).
  { apply Rmult_le_pos; [left; now apply Rinv_0_lt_compat | apply Rle_0_sqr]. }
  replace (/ l * _) with (l * (dot f y * dot f y) + / l * (dot f z * dot f z) - 2 * dot f y * dot f z) in H; [lra|].
  unfold Rsqr. field. lra.
Qed.

Lemma energy_ok F Y z : inside Y z -> inner F z z <= energy F Y.
Proof.
  intro H. induction F as [|f F IH]; simpl; exactly; [lra|].
  pose proof (top_ok f Y z H). pose proof (bottom_ok f Y z H).
  destruct (qmax_ok (top f Y) (- bottom f Y)). exactly. nra.
Qed.

Lemma slope_ok F L mu z : form (slope F L mu) z z = inner F z (apply L z) - mu * inner F z z.
Proof.
  assert (outer : forall v f y, form (map (fun a => scale a v) f) y z = dot f y * dot v z).
  { induction f; intros; simpl; [ring|]. rewrite IHf, dot_scale. ring. }
  induction F; simpl; [ring|]. rewrite form_madd, outer, IHF. exactly. ring.
Qed.

Lemma derivative_inner F z t v : velocity z t v -> derivative (fun s => inner F (z s) (z s)) t (2 * inner F (z t) v).
Proof.
  intro H. induction F; simpl; eapply derivative_eq; [apply derivative_const | ring | |].
  - apply derivative_plus; [apply derivative_mult; apply derivative_dot, H | apply IHF].
  - cbv beta. ring.
Qed.

(** * The level that the form stays below *)

Definition level (mu tau v e : Q) : Q :=
  if qle 0 mu
  then qmul (qmul 6 (2 ^ Qfloor (qmul 3 (qmul mu tau)) # 1)) (qadd v (qmul e (qmul tau tau)))
  else qmax v (qmul e (/ qmul mu mu)).

Lemma growth_factor (a : Q) : 0 <= a -> exp (2 / 3 * a + 1) <= 6 * IZR (2 ^ Qfloor a).
Proof.
  intro Ha. pose proof (Qlt_Rlt _ _ (Qlt_floor a)) as H. unfold inject_Z in H. rewrite Q2R_Z in H.
  assert (0 < Qfloor a + 1)%Z by (apply lt_IZR; lra).
  rewrite <- (Z2Nat.id (Qfloor a)) in H |- * by lia. set (n := Z.to_nat _) in *.
  rewrite plus_IZR, <- INR_IZR_INZ in H. rewrite <- pow_IZR, exp_plus.
  pose proof (exp_multiple_le _ _ (S n) exp_two_thirds) as Hn. rewrite S_INR in Hn. simpl in Hn.
  assert (exp (2 / 3 * a) <= exp ((INR n + 1) * (2 / 3))) by (apply exp_monotone; lra).
  pose proof exp_le_3. pose proof (exp_pos (2 / 3 * a)). nra.
Qed.

Lemma level_ok (mu tau v e : Q) f f' t : 0 < tau -> 0 <= t <= tau -> 0 <= f 0 <= v -> 0 <= e ->
  (forall s, 0 <= s <= tau -> derivative f s (f' s) /\ forall l, 0 < l -> f' s <= (2 * mu + l) * f s + / l * e) ->
  f t <= level mu tau v e.
Proof.
  intros Htau Ht Hv He H.
  assert (grows : forall l c, 0 < l -> / l * e <= (2 * mu + l) * c -> f t + c <= (f 0 + c) * exp ((2 * mu + l) * t)).
  { intros l c Hl Hc. apply (gronwall f f'); [easy|]. intros s Hs.
    destruct (H s) as [? Hs']; [lra|]. specialize (Hs' l Hl). split; [easy | lra]. }
  unfold level. destruct (qle_spec 0 mu) as [Hmu|Hmu]; rewrite Q2R_Z in Hmu.
  - pose proof (growth_factor (qmul 3 (qmul mu tau))) as Hg. exactly. specialize (Hg ltac:(nra)).
    pose proof (Rinv_0_lt_compat _ Htau) as Hi. assert (/ tau * tau = 1) by (field; lra).
    assert (0 <= e * (tau * tau)) by (apply Rmult_le_pos; nra).
    assert (Hf : f t + e * (tau * tau) <= (f 0 + e * (tau * tau)) * exp ((2 * mu + / tau) * t)).
    { apply grows; [easy|]. replace (/ / tau * e) with (/ tau * (e * (tau * tau))) by (field; lra). nra. }
    assert (exp ((2 * mu + / tau) * t) <= exp (2 / 3 * (3 * (mu * tau)) + 1)) by (apply exp_monotone; nra).
    pose proof (exp_pos ((2 * mu + / tau) * t)).
    apply Rle_trans with (exp ((2 * mu + / tau) * t) * (f 0 + e * (tau * tau))); [lra|].
    apply Rmult_le_compat; lra.
  - destruct (qmax_ok v (qmul e (/ qmul mu mu))) as [H1 H2]. set (top := Q2R (qmax _ _)) in *.
    rewrite qmul_ok, Q2R_inv, qmul_ok in H2 by (intros Hz%Qeq_eqR; exactly; nra).
    assert (Hf : f t + - top <= (f 0 + - top) * exp ((2 * mu + - mu) * t)).
    { apply grows; [lra|]. replace (/ - mu * e) with (- mu * (e * / (mu * mu))) by (field; lra). nra. }
    pose proof (exp_pos ((2 * mu + - mu) * t)). nra.
Qed.

(** * From the level to a box *)

(** [factor] lists the columns of the certificate's F. *)
Record phase := { rate : Q; size : Q; factor : matrix }.

(** A component is fixed if its row is zero in each of [drifts]. *)
Section Components.
  Variables (drifts : list matrix) (X : box) (p : phase).

  Definition moving i := negb (forallb (fun M => vzero (nth i M [])) drifts).
  Definition dimension := fold_right (fun M : matrix => max (length M)) (length X) drifts.
  Definition Pi : matrix := table dimension (fun i => if moving i then basis i else []).
  Definition norm_rows : matrix := Pi ++ product (factor p) Pi.
  Definition on_fixed (M : matrix) : matrix := let P := Pi in map (fun m => vsub m (times m P)) M.
  Definition state_box : box := table dimension (fun i => if moving i then (- size p, size p)%Q else range X i).
  Definition fits (level : Q) := qle 0 (size p) && qle level (qmul (size p) (size p)).

  Lemma beyond i : (dimension <= i)%nat -> moving i = false /\ (length X <= i)%nat.
  Proof.
    unfold dimension, moving. induction drifts as [|M l IH]; simpl; [easy|].
    intros [HM Hl]%Nat.max_lub_iff. rewrite nth_overflow by exact HM. now apply IH.
  Qed.

  Lemma nth_Pi i : nth i Pi [] = if moving i then basis i else [].
  Proof.
    unfold Pi. rewrite nth_table. destruct (Nat.ltb_spec i dimension) as [|[-> _]%beyond]; easy.
  Qed.

  Variables z z0 : vector.
  Hypothesis Hfixed : forall i, moving i = false -> z i = z0 i.

  Lemma drift M i : apply M z i = apply (product M Pi) z i + apply (on_fixed M) z0 i.
  Proof.
    unfold on_fixed. rewrite apply_product, (apply_map _ M z0 (fun j => z0 j - apply Pi z0 j)).
    - unfold apply at 1 2 4. rewrite <- dot_plus. f_equal. extensionality j. unfold apply. rewrite nth_Pi.
      destruct (moving j) eqn:Hj; [exactly | rewrite Hfixed by easy; simpl]; ring.
    - intro m. exactly. rewrite (dot_linear m 1 (-1) (fun j => _ - _) z0 (apply Pi z0)); intros; ring.
  Qed.

  Lemma state_box_ok (level : Q) : fits level = true -> inner norm_rows z z <= level -> inside X z0 -> inside state_box z.
  Proof.
    intros [Hs%qle_ok Hl%qle_ok]%andb_prop Hlevel H0 i. specialize (H0 i).
    unfold range at 1 2. unfold state_box. rewrite nth_table. destruct (Nat.ltb_spec i dimension) as [Hn|[Hi Hn]%beyond].
    - destruct (moving i) eqn:Hi; [|now rewrite Hfixed].
      assert (Hin : In (basis i) norm_rows).
      { apply in_or_app. left. apply in_map_iff. exists i. rewrite Hi, in_seq. split; [easy | lia]. }
      apply (inner_member _ _ z) in Hin. cbn [fst snd]. exactly.
      assert (Hsq : z i * z i <= size p * size p) by lra. clear - Hsq Hs. split; nra.
    - unfold range in H0. rewrite nth_overflow in H0 by easy. now rewrite Hfixed.
  Qed.
End Components.

(** * The rule *)

Section Rule.
  Variables (M G : matrix) (W X : box) (tau : Q) (p : phase).

  Definition check_phase : bool :=
    let F := norm_rows [M; G] X p in
    let push := badd (image (on_fixed [M; G] X M) X) (image G W) in
    dominant (dimension [M; G] X) (slope F (product M (Pi [M; G] X)) (rate p)) []
    && fits p (level (rate p) tau (energy F X) (energy F push)).

  Variables z w : R -> vector.
  Hypothesis Hz : solves M G W tau z w.

  Lemma fixed_stays t : 0 <= t <= tau -> forall i, moving [M; G] i = false -> z t i = z 0 i.
  Proof.
    intros Ht i H%negb_false_iff. simpl in H. conjuncts.
    destruct (mean_value (fun s => z s i) (fun _ => 0) t) as (s & _ & ?); try lra.
    intros s Hs. eapply derivative_eq; [apply Hz; lra|]. unfold apply. rewrite !dot_vzero by easy. ring.
  Qed.

  Theorem phase_sound : check_phase = true -> 0 < tau -> inside X (z 0) ->
    forall t, 0 <= t <= tau -> inside (state_box [M; G] X p) (z t).
  Proof.
    unfold check_phase. set (F := norm_rows _ _ _). set (push := badd _ _).
    intros [Hd Hfits]%andb_prop Htau H0 t Ht. apply (state_box_ok _ _ _ _ _ (fixed_stays t Ht) _ Hfits); [|easy].
    set (rest s i := apply (on_fixed [M; G] X M) (z 0) i + apply G (w s) i).
    assert (Hrest : forall s, 0 <= s <= tau -> inner F (rest s) (rest s) <= energy F push).
    { intros s ?. apply energy_ok, badd_ok; apply image_ok; [easy | now apply Hz]. }
    apply (level_ok _ _ _ _ (fun s => inner F (z s) (z s))
      (fun s => 2 * inner F (z s) (fun i => apply (product M (Pi [M; G] X)) (z s) i + rest s i))); try easy.
    - split; [apply inner_positive | now apply energy_ok].
    - eapply Rle_trans; [apply inner_positive | apply (Hrest t Ht)].
    - intros s Hin. split.
      + apply derivative_inner. intro i. eapply derivative_eq; [now apply Hz|].
        cbv beta. unfold rest. rewrite (drift _ X _ _ (fixed_stays s Hin) M). ring.
      + intros l Hpos. rewrite inner_plus. apply (dominant_ok _ _ _ (z s)) in Hd.
        rewrite slope_ok in Hd. cbn [dot] in Hd. pose proof (inner_young F (z s) (rest s) l Hpos).
        pose proof (Rmult_le_compat_l (/ l) _ _ (Rlt_le _ _ (Rinv_0_lt_compat _ Hpos)) (Hrest s Hin)). lra.
  Qed.
End Rule.
