(** The defect rule: any polynomial row bounds a quantity, once its defect is charged on a box of the state. *)
From Intersample Require Export Calculus Bernstein.

Record cell := { width : Q; degree : nat; exact : nat; rows : matrix }.

(** Cuts towards zero, to a multiple of [1 / grid]. Like all of [choose], it needs no proof. *)
Definition round (grid : positive) (a : Q) : Q :=
  Qred (Z.sgn (Qnum a) * (Z.abs (Qnum a) * Zpos grid / Zpos (Qden a)) # grid).

Definition choose (grid : positive) (c : cell) (k : nat) (g : row) : row :=
  match nth_error (rows c) k with Some r => r | None => if (k <? exact c)%nat then g else map (round grid) g end.

Fixpoint integral (k : nat) (p : row) : row :=
  match p with [] => [] | a :: p => qmul (over k) a :: integral (S k) p end.

Definition dpow (r : R) : vector := fun k => INR k * r ^ pred k.

Lemma integral_ok p : forall k u v, (forall i, u i = INR (S (k + i)) * v i) -> dot (integral k p) u = dot p v.
Proof.
  induction p; intros k u v H; cbn [integral dot]; [easy|]. rewrite (IHp _ _ (shift v)).
  - rewrite H, Nat.add_0_r, qmul_ok. f_equal. rewrite <- (Rmult_1_l (a * v O)), <- (over_ok k). ring.
  - intro. unfold shift. now rewrite H, Nat.add_succ_r.
Qed.

Lemma at_zero C a y : form C (pow 0) y + dot a (pow 0) = dot (hd [] C) y + hd 0%Q a.
Proof.
  assert (Hform : forall C v, (forall i, v i = 0) -> form C v y = 0).
  { clear. induction C; intros v H; simpl; [easy|]. rewrite H, IHC; [ring | intro; apply H]. }
  assert (Hs : forall i, shift (pow 0) i = 0) by (intro; unfold shift; simpl; ring).
  f_equal.
  - destruct C; simpl; [easy|]. rewrite Hform by easy. ring.
  - destruct a; simpl; exactly; [easy|]. rewrite (dot_multiple _ 0 _ y); [ring|]. intro. rewrite Hs. ring.
Qed.

(** A condition [a :: w] says [a + w z <= 0], so it is a row on [affine z]. *)
Definition affine (z : vector) : vector := fun i => match i with O => 1 | S i => z i end.
Definition conditions (C : matrix) (a : row) : matrix := bernstein (madd (map (cons 0%Q) C) (map (fun x => [x]) a)).

Lemma dot_affine c z : dot c (affine z) = hd 0%Q c + dot (tl c) z.
Proof. destruct c; simpl; exactly; [ring|]. change (shift (affine z)) with z. ring. Qed.

(** Tests conditions on [T z], for each z in a box. *)
Definition hold_on (T : row -> row) (X : box) : matrix -> bool :=
  forallb (fun c => qle (qadd (hd 0%Q c) (top (T (tl c)) X)) 0).

Lemma hold_on_ok T X y z : (forall r, dot (T r) z = dot r y) -> inside X z ->
  forall cs, hold_on T X cs = true -> forall c, In c cs -> dot c (affine y) <= 0.
Proof.
  intros HT Hz cs H c Hc%(proj1 (forallb_forall _ _) H)%qle_ok. pose proof (top_ok (T (tl c)) X z Hz).
  rewrite dot_affine, <- HT. exactly. lra.
Qed.

Lemma conditions_ok C a r z : 0 <= r <= 1 -> (forall c, In c (conditions C a) -> dot c (affine z) <= 0) ->
  form C (pow r) z + dot a (pow r) <= 0.
Proof.
  intros Hr H%(signs_ok _ r _ Hr).
  assert (Ha : forall v, form (map (fun x => [x]) a) v (affine z) = dot a v).
  { clear. induction a; intros; simpl; [easy|]. rewrite IHa. ring. }
  rewrite form_madd, Ha, (form_map _ _ _ z) in H; [easy|].
  intro. simpl. change (shift (affine z)) with z. exactly. ring.
Qed.

Section Rule.
  Variables (M G : matrix) (W Z : box) (grid : positive) (accept : matrix -> bool).

  (** The next n rows [c_k], and the n + 1 charges [a_k]. *)
  Fixpoint taylor (c : cell) (n k : nat) (g : row) : matrix * row :=
    match n with
    | O => ([], [top g Z])
    | S n =>
      let r := choose grid c k g in
      let (C, a) := taylor c n (S k) (scale (qmul (over k) (width c)) (times r M)) in
      (r :: C, top (vsub g r) Z :: a)
    end.

  (** The row and the offset on a cell, as polynomials in the share of it that has passed. *)
  Definition cross (c : cell) (h : row) (offset : Q) : matrix * row :=
    let (C, a) := taylor c (S (degree c)) 0 h in
    (C, vadd a (offset :: integral 0 (scale (width c) (envelope (bernstein (product C G)) W)))).

  Fixpoint walk (cells : list cell) (rest : Q) (h : row) (offset : Q) : bool :=
    match cells with
    | [] => qzero rest
    | c :: cells =>
      let (C, a) := cross c h offset in
      negb (qle (width c) 0) && accept (conditions C a) && walk cells (qadd rest (- width c)) (msum C) (vsum a)
    end.

  (** Takes a row and an offset back over all the cells. *)
  Fixpoint carry (cells : list cell) (rest : Q) (h : row) (offset : Q) : option (row * Q) :=
    match cells with
    | [] => if qzero rest then Some (h, offset) else None
    | c :: cells =>
      let (C, a) := cross c h offset in
      if negb (qle (width c) 0) && qle (width c) rest then carry cells (qadd rest (- width c)) (msum C) (vsum a) else None
    end.

  Lemma taylor_defect c y : inside Z y -> forall n k g C a u v, taylor c n k g = (C, a) ->
    (forall i, 0 <= u i) -> (forall i, u (S i) = INR (S (k + i)) * v i) ->
    u O * dot g y + width c * form C v (apply M y) <= form C u y + dot a u.
  Proof.
    intro Hy. induction n; intros k g C a u v H Hu Huv; cbn [taylor] in H; pose proof (Hu O).
    - injection H as <- <-. simpl. pose proof (top_ok g Z y Hy). nra.
    - set (r := choose grid c k g) in *. destruct (taylor c n _ _) as [C' a'] eqn:Hn. injection H as <- <-.
      apply (IHn _ _ _ _ (shift u) (shift v)) in Hn; [|intro; apply Hu|].
      + pose proof (top_ok (vsub g r) Z y Hy). cbn [form dot]. exactly.
        unfold shift at 1 in Hn. rewrite Huv, Nat.add_0_r in Hn.
        replace (INR (S k) * v O * _) with (over k * INR (S k) * (v O * width c * dot r (apply M y))) in Hn by ring.
        rewrite over_ok in Hn. nra.
      + intro. unfold shift. now rewrite Huv, Nat.add_succ_r.
  Qed.

  Lemma cross_start c h offset C a y : cross c h offset = (C, a) -> inside Z y ->
    dot h y + offset <= form C (pow 0) y + dot a (pow 0).
  Proof.
    unfold cross. cbn [taylor]. destruct (taylor c _ _ _). intros [= <- <-] Hy. rewrite at_zero. cbn [hd vadd merge].
    pose proof (top_ok (vsub h (choose grid c 0 h)) Z y Hy). exactly. lra.
  Qed.

  Lemma cross_slope c h offset C a r y d : cross c h offset = (C, a) ->
    0 < width c -> 0 <= r <= 1 -> inside Z y -> inside W d ->
    width c * (form C (pow r) (apply M y) + form C (pow r) (apply G d)) <= form C (dpow r) y + dot a (dpow r).
  Proof.
    unfold cross. destruct (taylor c _ _ _) as [C' a'] eqn:H. intros [= <- <-] Hw Hr Hy Hd.
    apply (taylor_defect c y Hy _ _ _ _ _ (dpow r) (pow r)) in H; [| |easy].
    - pose proof (envelope_ok (product C' G) W r d Hr Hd) as He.
      unfold product at 1 in He. rewrite (form_map _ _ _ (apply G d)) in He by (intro; apply dot_times).
      rewrite dot_vadd. cbn [dot]. rewrite (integral_ok _ _ _ (pow r)), dot_scale by easy.
      replace (dpow r O) with 0 in * by (unfold dpow; simpl; ring). nra.
    - intro. apply Rmult_le_pos; [apply pos_INR | now apply pow_le].
  Qed.

  Variables (tau : R) (z w : R -> vector).
  Hypotheses (Hz : solves M G W tau z w) (HZ : forall t, 0 <= t <= tau -> inside Z (z t)).

  (** [C(r) z(t - r width) + a(r)] starts above the quantity, and does not fall. *)
  Lemma cross_sound c h offset C a t r : cross c h offset = (C, a) ->
    0 < width c -> 0 <= r <= 1 -> width c * r <= t <= tau ->
    dot h (z t) + offset <= form C (pow r) (z (t + - width c * r)) + dot a (pow r).
  Proof.
    intros H Hw Hr Ht. set (at_ s := t + - width c * s).
    assert (Hat : forall s, 0 <= s <= r -> 0 <= at_ s <= tau) by (unfold at_; intros; nra).
    set (v s i := - width c * (apply M (z (at_ s)) i + apply G (w (at_ s)) i)).
    destruct (mean_value (fun s => form C (pow s) (z (at_ s)) + dot a (pow s))
      (fun s => form C (dpow s) (z (at_ s)) + form C (pow s) (v s) + dot a (dpow s)) r) as (s & Hs & Heq); [easy| |].
    - intros s Hs. assert (velocity pow s (dpow s)) by (intro; apply derivable_pt_lim_pow).
      apply derivative_plus; [|now apply derivative_dot].
      apply (derivative_form C (fun s => z (at_ s))); [|easy].
      intro i. apply (derivative_affine (fun s => z s i)), Hz, Hat, Hs.
    - fold (at_ r). rewrite Heq. replace (at_ 0) with t by (unfold at_; ring).
      pose proof (cross_start _ _ _ _ _ (z t) H (HZ t ltac:(nra))).
      pose proof (cross_slope _ _ _ _ _ s _ _ H Hw ltac:(lra) (HZ _ (Hat s Hs)) (proj1 (Hz _ (Hat s Hs)))).
      rewrite (form_linear C (- width c) (- width c) (v s) (apply M (z (at_ s))) (apply G (w (at_ s))))
        by (intro; unfold v; ring).
      nra.
  Qed.

  Lemma cross_whole c h offset C a t : cross c h offset = (C, a) -> 0 < width c -> width c <= t <= tau ->
    dot h (z t) + offset <= dot (msum C) (z (t + - width c)) + vsum a.
  Proof.
    intros Hc Hw Ht. eapply Rle_trans; [apply (cross_sound _ _ _ _ _ t 1 Hc); lra|].
    replace (pow 1) with (fun _ : nat => 1) by (extensionality i; now rewrite pow1).
    rewrite form_ones, dot_ones, Rmult_1_r. lra.
  Qed.

  Theorem carry_sound cells : forall (t : Q) h offset h' offset', carry cells t h offset = Some (h', offset') ->
    t <= tau -> dot h (z t) + offset <= dot h' (z 0) + offset'.
  Proof.
    induction cells as [|c cells IH]; intros t h offset h' offset' H Ht; cbn [carry] in H.
    - destruct (qzero t) eqn:Hzero; [|easy]. injection H as <- <-. rewrite (qzero_ok _ Hzero). lra.
    - destruct (cross c h offset) as [C a] eqn:Hc. destruct (_ && _) eqn:Hw; [|easy].
      apply andb_prop in Hw as [Hw%positive_ok Hfit%qle_ok]. apply IH in H; exactly; [|lra].
      pose proof (cross_whole _ _ _ _ _ t Hc Hw (conj Hfit Ht)). lra.
  Qed.

  Hypothesis Haccept : forall cs, accept cs = true -> forall c, In c cs -> dot c (affine (z 0)) <= 0.

  Theorem walk_sound cells : forall (rest : Q) h offset t, walk cells rest h offset = true ->
    0 < rest -> 0 <= t <= rest -> t <= tau -> dot h (z t) + offset <= 0.
  Proof.
    induction cells as [|c cells IH]; intros rest h offset t H Hrest Ht Htau; cbn [walk] in H.
    { apply qzero_ok in H. lra. }
    destruct (cross c h offset) as [C a] eqn:Hc.
    apply andb_prop in H as [[Hw%positive_ok Hall]%andb_prop Hnext]. destruct (Rle_lt_dec t (width c)).
    - assert (Hshare : width c * (t / width c) = t) by (field; lra). set (share := t / width c) in *.
      assert (0 <= share <= 1) by (split; nra).
      eapply Rle_trans; [apply (cross_sound _ _ _ _ _ t share Hc); lra|].
      replace (t + _) with 0 by lra. apply conditions_ok; [easy|].
      now apply Haccept.
    - eapply Rle_trans; [apply (cross_whole _ _ _ _ _ t Hc); lra|]. apply (IH _ _ _ _ Hnext); exactly; lra.
  Qed.
End Rule.
