(** The bound on the state at all samples, from a quadratic form that each hold scales by at most [(1 + rate)^2]. *)
From Intersample Require Export Loop StateBound.

Lemma among_le n j k : among n k -> (j <= k)%nat -> among n j.
Proof. destruct n; simpl; [lia | easy]. Qed.

Definition horizon (n : option Z) : Q := match n with Some n => n # 1 | None => 0 end.

Lemma contracts g e top f f' : 0 <= g < 1 -> 0 <= e -> f <= top -> e <= (1 - g) * (1 - g) * top ->
  (forall l, 0 < l -> f' <= (1 + l) * (g * g * f) + (1 + / l) * e) -> f' <= top.
Proof.
  intros [[Hg| <-] Hg1] He Hf Htop H.
  - specialize (H ((1 - g) / g) ltac:(apply Rdiv_lt_0_compat; lra)).
    replace (_ + _) with (g * f + e * / (1 - g)) in H by (field; lra).
    apply (Rmult_le_compat_r (/ (1 - g))) in Htop; [|left; apply Rinv_0_lt_compat; lra].
    replace (_ * top * _) with ((1 - g) * top) in Htop by (field; lra). nra.
  - destruct (Rle_lt_dec f' e); [lra|]. set (d := (f' - e) / (e + 1)).
    assert (0 < d) by (apply Rdiv_lt_0_compat; lra). assert (d * (e + 1) = f' - e) by (unfold d; field; lra).
    specialize (H (/ d) ltac:(now apply Rinv_0_lt_compat)). rewrite Rinv_inv in H. lra.
Qed.

(** Each step may use the bound that is being proved, for the sample before. *)
Lemma level_at_samples n (mu v e : Q) (f : nat -> R) :
  -1 <= mu -> (n = None -> mu < 0) -> (forall k, 0 <= f k) -> f O <= v -> 0 <= e ->
  (forall k, among n (S k) -> f k <= level mu (horizon n) v e ->
     forall l, 0 < l -> f (S k) <= (1 + l) * ((1 + mu) * (1 + mu) * f k) + (1 + / l) * e) ->
  forall k, among n k -> f k <= level mu (horizon n) v e.
Proof.
  intros Hlow Hn Hf Hv He. unfold level. destruct (qle_spec 0 mu) as [Hmu|Hmu]; rewrite Q2R_Z in Hmu.
  - destruct n as [n|]; [|specialize (Hn eq_refl); lra]. cbn [horizon].
    pose proof (growth_factor (qmul 3 (qmul mu (n # 1)))) as Hg. exactly. set (tau := IZR n) in *.
    intros Hstep k Hk.
    assert (Hin : forall j, among (Some n) j -> INR j + 1 <= tau).
    { intros j Hj. rewrite INR_IZR_INZ, <- plus_IZR. apply IZR_le. simpl in Hj. lia. }
    assert (Htau : 0 < tau) by (pose proof (Hin k Hk); pose proof (pos_INR k); lra).
    specialize (Hg ltac:(nra)). pose proof (Rinv_0_lt_compat _ Htau) as Hi. assert (/ tau * tau = 1) by (field; lra).
    set (rho := 2 * mu + / tau). set (base := v + e * (tau * tau)) in *. set (c := e * (tau * (1 + tau))).
    assert (0 <= e * (tau * tau)) by (apply Rmult_le_pos; nra).
    assert (Hc : 0 <= c) by (apply Rmult_le_pos; nra). pose proof (Hf O). assert (0 <= base) by (unfold base; lra).
    assert (Hbelow : forall j, among (Some n) j -> f j + c <= exp ((INR j + 1) * rho) * base ->
      f j <= 6 * IZR (2 ^ Qround.Qfloor (qmul 3 (qmul mu (n # 1)))) * base).
    { intros j Hj%Hin Hle. apply Rle_trans with (exp ((INR j + 1) * rho) * base); [lra|].
      apply Rmult_le_compat_r; [easy|]. eapply Rle_trans; [apply exp_monotone | apply Hg].
      unfold rho. clear - Hj Hmu Hi H. nra. }
    assert (Hsq : 1 <= (1 + mu) * (1 + mu)) by (clear - Hmu; nra).
    assert (Hgain : (1 + / tau) * ((1 + mu) * (1 + mu)) <= exp rho).
    { replace rho with (/ tau + (mu + mu)) by (unfold rho; ring). rewrite !exp_plus.
      repeat apply Rmult_le_compat; try apply exp_ineq1_le; lra. }
    assert (Hone : 1 + / tau <= (1 + / tau) * ((1 + mu) * (1 + mu))) by (clear - Hsq Hi; nra).
    apply Hbelow; [easy|]. induction k as [|k IH].
    + simpl. rewrite Rplus_0_l, Rmult_1_l. apply Rle_trans with ((1 + / tau) * base); [|apply Rmult_le_compat_r; lra].
      replace ((1 + / tau) * base) with (v + c + / tau * v) by (unfold base, c; field; lra).
      assert (0 <= / tau * v) by (apply Rmult_le_pos; lra). lra.
    + assert (Hprev : among (Some n) k) by (apply (among_le _ _ _ Hk); lia). specialize (IH Hprev).
      specialize (Hstep k Hk (Hbelow k Hprev IH) _ Hi). pose proof (Hf k).
      replace ((1 + / / tau) * e) with ((1 + / tau) * c - c) in Hstep by (unfold c; field; lra).
      apply (Rmult_le_compat_r c) in Hone; [|easy].
      rewrite S_INR. replace ((INR k + 1 + 1) * rho) with (rho + (INR k + 1) * rho) by ring. rewrite exp_plus, Rmult_assoc.
      apply Rle_trans with ((1 + / tau) * ((1 + mu) * (1 + mu)) * (f k + c)); [lra|].
      apply Rmult_le_compat; try lra. apply Rmult_le_pos; lra.
  - destruct (qmax_ok v (qmul e (/ qmul mu mu))) as [H1 H2]. set (top := Q2R (qmax _ _)) in *.
    rewrite qmul_ok, Q2R_inv, qmul_ok in H2 by (intros Hz%Qeq_eqR; exactly; nra).
    intros Hstep. induction k as [|k IH]; intro Hk; [lra|]. specialize (IH (among_le _ k _ Hk ltac:(lia))).
    apply (contracts (1 + mu) e top (f k)); try lra; [|now apply Hstep].
    apply (Rmult_le_compat_r (mu * mu)) in H2; [|nra].
    replace (e * _ * _) with (Q2R e) in H2 by (field; lra). lra.
Qed.

Section Rule.
  (** A hold takes s to [Phi s] plus a point of the box [errors]. *)
  Variables (drifts : list matrix) (Phi : matrix) (errors X : box) (n : option Z) (p : phase).

  Definition check_samples : bool :=
    let F := norm_rows drifts X p in
    let push := badd (image (on_fixed drifts X Phi) X) errors in
    let gain := qadd 1 (rate p) in
    let change := madd (slope (product F (product Phi (Pi drifts X))) [] (-1)) (slope F [] (qmul gain gain)) in
    qle (-1) (rate p) && match n with Some _ => true | None => negb (qle 0 (rate p)) end
    && dominant (dimension drifts X) change []
    && fits p (level (rate p) (horizon n) (energy F X) (energy F push)).

  Theorem samples_sound (s : nat -> vector) : check_samples = true -> inside X (s O) ->
    (forall k, among n k -> forall i, moving drifts i = false -> s k i = s O i) ->
    (forall k, among n (S k) -> inside (state_box drifts X p) (s k) ->
       inside errors (fun i => s (S k) i - apply Phi (s k) i)) ->
    forall k, among n k -> inside (state_box drifts X p) (s k).
  Proof.
    unfold check_samples. set (F := norm_rows _ _ _). set (push := badd _ _). set (L := product Phi _).
    intros [[[Hlow%qle_ok Hn]%andb_prop Hd]%andb_prop Hfits]%andb_prop H0 Hfixed Hstep.
    pose proof (fun k Hk H => state_box_ok drifts X p _ _ (Hfixed k Hk) _ Hfits H H0) as Hbox.
    intros k Hk. apply (Hbox k Hk). revert k Hk. apply (level_at_samples n _ _ _ (fun k => inner F (s k) (s k))).
    - now exactly.
    - intros ->. destruct (qle_spec 0 (rate p)); now exactly.
    - intro. apply inner_positive.
    - now apply energy_ok.
    - clear. induction F; simpl; exactly; nra.
    - intros k Hk Hlevel l Hl. assert (Hprev : among n k) by (apply (among_le _ _ _ Hk); lia).
      set (rest i := apply (on_fixed drifts X Phi) (s O) i + (s (S k) i - apply Phi (s k) i)).
      assert (Hrest : inner F rest rest <= energy F push).
      { apply energy_ok, badd_ok; [now apply image_ok | now apply Hstep, Hbox]. }
      replace (s (S k)) with (fun i => apply L (s k) i + rest i)
        by (extensionality i; unfold rest; rewrite (drift drifts X _ _ (Hfixed k Hprev) Phi); fold L; ring).
      assert (Hnone : forall F y, inner F y (apply [] y) = 0).
      { clear. induction F as [|f F IH]; intro y; simpl; [easy|]. rewrite IH, <- dot_times. destruct f; simpl; ring. }
      apply (dominant_ok _ _ _ (s k)) in Hd. rewrite form_madd, !slope_ok, !Hnone, inner_product in Hd.
      cbn [dot] in Hd. exactly. set (y := apply L (s k)) in *.
      rewrite inner_plus, !(inner_symmetric F (fun i => _ + _)), !inner_plus, (inner_symmetric F rest y).
      pose proof (inner_young F y rest l Hl). pose proof (Rinv_0_lt_compat _ Hl).
      apply Rle_trans with ((1 + l) * inner F y y + (1 + / l) * inner F rest rest); [lra|].
      apply Rplus_le_compat; apply Rmult_le_compat_l; lra.
  Qed.
End Rule.
