(** Exact rows, matrices and boxes. A list stands for itself followed by zeros, so no lemma needs sizes. *)
From Coq Require Export Bool Lia Lra FunctionalExtensionality.
From Intersample Require Export Problem.

(** * Fractions, kept in lowest terms *)

Definition qzero (a : Q) := (Qnum a =? 0)%Z.
Definition qadd (a b : Q) := if qzero a then b else if qzero b then a else Qred (a + b).
Definition qmul (a b : Q) := if qzero a || qzero b then 0%Q else Qred (a * b).
Definition qle (a b : Q) := match (a ?= b)%Q with Gt => false | _ => true end.
Definition qmax (a b : Q) := if qle a b then b else a.
Definition qabs (a : Q) := qmax a (- a).
Definition over (k : nat) : Q := 1 # Pos.of_succ_nat k.

Lemma Q2R_Z n : Q2R (n # 1) = IZR n.
Proof. unfold Q2R; simpl; field. Qed.

Lemma qzero_ok a : qzero a = true -> Q2R a = 0.
Proof. intros H%Z.eqb_eq. unfold Q2R. rewrite H. ring. Qed.

Lemma qadd_ok a b : Q2R (qadd a b) = a + b.
Proof.
  unfold qadd. destruct (qzero a) eqn:Ha; [rewrite (qzero_ok a Ha); ring|].
  destruct (qzero b) eqn:Hb; [rewrite (qzero_ok b Hb); ring|].
  rewrite <- Q2R_plus. apply Qeq_eqR, Qred_correct.
Qed.

Lemma qmul_ok a b : Q2R (qmul a b) = a * b.
Proof.
  unfold qmul. destruct (qzero a) eqn:Ha; [rewrite (qzero_ok a Ha); simpl; rewrite Q2R_Z; ring|].
  destruct (qzero b) eqn:Hb; cbn [orb]; [rewrite (qzero_ok b Hb), Q2R_Z; ring|].
  rewrite <- Q2R_mult. apply Qeq_eqR, Qred_correct.
Qed.

Lemma qle_spec (a b : Q) : BoolSpec (Q2R a <= b) (Q2R b < a) (qle a b).
Proof.
  unfold qle. destruct (Qcompare_spec a b); constructor.
  - right. now apply Qeq_eqR.
  - left. now apply Qlt_Rlt.
  - now apply Qlt_Rlt.
Qed.

Lemma qle_ok a b : qle a b = true -> Q2R a <= b.
Proof. now destruct (qle_spec a b). Qed.

Lemma positive_ok a : negb (qle a 0) = true -> 0 < Q2R a.
Proof. destruct (qle_spec a 0); [easy|]. now rewrite <- (Q2R_Z 0). Qed.

Lemma qmax_ok (a b : Q) : Q2R a <= qmax a b /\ Q2R b <= qmax a b.
Proof. unfold qmax. destruct (qle_spec a b); lra. Qed.

Lemma over_ok k : over k * INR (S k) = 1.
Proof.
  unfold over, Q2R; cbn [Qnum Qden]. rewrite Zpos_P_of_succ_nat, <- Nat2Z.inj_succ, <- INR_IZR_INZ.
  field. now apply not_0_INR.
Qed.

#[export] Hint Rewrite Q2R_Z qadd_ok qmul_ok Q2R_opp : exact.
Global Opaque qadd qmul qle over.
Ltac exactly := autorewrite with exact in *.
Ltac conjuncts := repeat match goal with H : _ && _ = true |- _ => apply andb_prop in H; destruct H end.

(** * Rows and matrices *)

Fixpoint merge {T} (f : T -> T -> T) (v w : list T) :=
  match v, w with a :: v, b :: w => f a b :: merge f v w | [], _ => w | _, [] => v end.

Definition vadd : row -> row -> row := merge qadd.
Definition madd : matrix -> matrix -> matrix := merge vadd.
Definition scale (a : Q) (w : row) : row := if qzero a then [] else map (qmul a) w.
Definition vsub (v w : row) : row := vadd v (scale (-1) w).
Definition vzero : row -> bool := forallb qzero.
Definition vsum : row -> Q := fold_right qadd 0%Q.
Definition msum : matrix -> row := fold_right vadd [].
Definition table {T} (n : nat) (f : nat -> T) := map f (seq 0 n).
Fixpoint basis (i : nat) : row := match i with O => [1%Q] | S i => 0%Q :: basis i end.

Fixpoint times (w : row) (M : matrix) : row :=
  match w, M with a :: w, m :: M => vadd (scale a m) (times w M) | _, _ => [] end.
Definition product (M N : matrix) : matrix := map (fun m => times m N) M.

(** The bilinear form [y' M z]. *)
Fixpoint form (M : matrix) (y z : vector) : R :=
  match M with [] => 0 | m :: M => y O * dot m z + form M (shift y) z end.

Lemma dot_vadd v : forall w z, dot (vadd v w) z = dot v z + dot w z.
Proof. induction v; intros [|b w] z; simpl; try ring. rewrite IHv, qadd_ok. ring. Qed.

Lemma dot_scale a w z : dot (scale a w) z = a * dot w z.
Proof.
  unfold scale. destruct (qzero a) eqn:H; [rewrite (qzero_ok a H); simpl; ring|].
  revert z. induction w; intros; simpl; [ring|]. rewrite IHw, qmul_ok. ring.
Qed.

Lemma dot_vsub v w z : dot (vsub v w) z = dot v z - dot w z.
Proof. unfold vsub. rewrite dot_vadd, dot_scale, Q2R_Z. ring. Qed.

Lemma dot_basis i : forall z, dot (basis i) z = z i.
Proof. induction i; intros; simpl; rewrite ?IHi, Q2R_Z; unfold shift; ring. Qed.

Lemma dot_vzero w : vzero w = true -> forall z, dot w z = 0.
Proof. induction w; simpl; intros; [easy|]. conjuncts. rewrite IHw, qzero_ok by easy. ring. Qed.

Lemma dot_linear w : forall a b x y z, (forall i, x i = a * y i + b * z i) -> dot w x = a * dot w y + b * dot w z.
Proof.
  induction w as [|c w IH]; intros a b x y z H; simpl; [ring|].
  rewrite H, (IH a b _ (shift y) (shift z)); [ring|]. intro. apply H.
Qed.

Lemma dot_plus w y z : dot w (fun i => y i + z i) = dot w y + dot w z.
Proof. rewrite (dot_linear w 1 1 _ y z); intros; ring. Qed.

Lemma dot_multiple w a x y : (forall i, x i = a * y i) -> dot w x = a * dot w y.
Proof. intro H. rewrite (dot_linear w a 0 x y y); intros; rewrite ?H; ring. Qed.

Lemma dot_times w : forall M z, dot (times w M) z = dot w (apply M z).
Proof.
  induction w as [|a w IH]; intros [|m M] z; try easy.
  - rewrite (dot_multiple (a :: w) 0 _ z); [simpl; ring|]. intros []; cbn; ring.
  - simpl. now rewrite dot_vadd, dot_scale, IH.
Qed.

Lemma dot_ones w : dot w (fun _ => 1) = vsum w.
Proof. induction w; simpl; exactly; [easy|]. unfold shift. rewrite IHw. ring. Qed.

#[export] Hint Rewrite dot_vadd dot_scale dot_vsub dot_basis dot_times : exact.

Lemma apply_map f M y z : (forall m, dot (f m) y = dot m z) -> apply (map f M) y = apply M z.
Proof. intro H. extensionality i. revert i. unfold apply. induction M; intros []; simpl; auto. Qed.

Lemma apply_product M N z : apply (product M N) z = apply M (apply N z).
Proof. apply apply_map. intro. apply dot_times. Qed.

Lemma form_madd M : forall N y z, form (madd M N) y z = form M y z + form N y z.
Proof. induction M; intros [|n N] y z; simpl; try ring. rewrite IHM, dot_vadd. ring. Qed.

Lemma form_linear M a b x y z : (forall i, x i = a * y i + b * z i) ->
  forall v, form M v x = a * form M v y + b * form M v z.
Proof. intro H. induction M; intros; simpl; [ring|]. rewrite IHM, (dot_linear _ _ _ _ _ _ H). ring. Qed.

Lemma form_map f M x z : (forall m, dot (f m) x = dot m z) -> forall y, form (map f M) y x = form M y z.
Proof. intro H. induction M; intros; simpl; [easy|]. now rewrite IHM, H. Qed.

Lemma form_ones M z : form M (fun _ => 1) z = dot (msum M) z.
Proof. induction M; simpl; [easy|]. unfold shift. rewrite IHM, dot_vadd. ring. Qed.

Lemma nth_table {T} n (f : nat -> T) i d : nth i (table n f) d = if (i <? n)%nat then f i else d.
Proof.
  unfold table. destruct (Nat.ltb_spec i n).
  - rewrite (nth_indep _ d (f O)), map_nth, seq_nth; now rewrite ?map_length, ?seq_length.
  - apply nth_overflow. now rewrite map_length, seq_length.
Qed.

Definition below (n : nat) (f : nat -> bool) := forallb f (seq 0 n).

Lemma below_ok n f i : below n f = true -> (i < n)%nat -> f i = true.
Proof. intros H Hi. apply (proj1 (forallb_forall _ _) H), in_seq. lia. Qed.

(** * Boxes *)

Definition range (X : box) (i : nat) := nth i X (0%Q, 0%Q).
Definition inside (X : box) (z : vector) := forall i, fst (range X i) <= z i <= snd (range X i).

(** The largest and the least [w z] on a box. *)
Fixpoint top (w : row) (X : box) : Q :=
  match w, X with
  | a :: w, (low, high) :: X => qadd (qmul a (if qle 0 a then high else low)) (top w X)
  | _, _ => 0
  end.
Definition bottom (w : row) (X : box) : Q := - top (scale (-1) w) X.

Lemma top_ok w : forall X z, inside X z -> dot w z <= top w X.
Proof.
  induction w as [|a w IH]; intros X z H; [simpl; exactly; lra|]. destruct X as [|[low high] X].
  - rewrite (dot_multiple _ 0 z z); [simpl; exactly; lra|].
    intro i. specialize (H i). destruct i; cbn in H; exactly; lra.
  - specialize (IH X (shift z) (fun i => H (S i))). specialize (H O). cbn in H. simpl.
    destruct (qle_spec 0 a); exactly; nra.
Qed.

Lemma bottom_ok w X z : inside X z -> bottom w X <= dot w z.
Proof. intros H%(top_ok (scale (-1) w)). unfold bottom. exactly. lra. Qed.

Definition image (M : matrix) (X : box) : box := map (fun m => (bottom m X, top m X)) M.
Definition badd : box -> box -> box := merge (fun a b => (qadd (fst a) (fst b), qadd (snd a) (snd b))).

Lemma image_ok M X z : inside X z -> inside (image M X) (apply M z).
Proof.
  intro H. unfold inside, range, apply. induction M; intros [|i]; simpl; try (exactly; lra); [|apply IHM].
  split; [now apply bottom_ok | now apply top_ok].
Qed.

Lemma badd_ok X Y y z : inside X y -> inside Y z -> inside (badd X Y) (fun i => y i + z i).
Proof.
  intros Hy Hz i. generalize (y i) (z i) (Hy i) (Hz i). clear. unfold range. revert X Y.
  induction i; intros [|a X] [|b Y] y z; simpl; try (exactly; lra). apply IHi.
Qed.

Definition subset (X Y : box) :=
  below (max (length X) (length Y))
    (fun i => qle (fst (range Y i)) (fst (range X i)) && qle (snd (range X i)) (snd (range Y i))).

Lemma subset_ok X Y z : subset X Y = true -> inside X z -> inside Y z.
Proof.
  intros H Hz i. specialize (Hz i). destruct (le_lt_dec (max (length X) (length Y)) i) as [Hi|Hi].
  - unfold range in *. rewrite nth_overflow in * by lia. exact Hz.
  - apply (below_ok _ _ _ H), andb_prop in Hi as [?%qle_ok ?%qle_ok]. lra.
Qed.
