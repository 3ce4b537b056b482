(** Bounds on [0, 1] for a polynomial whose coefficients are rows. Its value is [form p (pow r) y]. *)
From Intersample Require Export Linear.

(** Coefficients of [r^j (1 - r)^(n - j)], from [j = n] down. They are Bernstein's times a binomial, so have
    the same signs, and take only additions. *)
Fixpoint mixed (b : matrix) (r : R) (y : vector) : R :=
  match b with [] => 0 | c :: b => dot c y * r ^ length b + (1 - r) * mixed b r y end.

Fixpoint elevate (b : matrix) (c : row) : matrix :=
  match b with [] => [c] | d :: b => vadd c d :: elevate b d end.

Definition bernstein (p : matrix) : matrix := fold_left elevate p [].

Lemma elevate_length b : forall c, length (elevate b c) = S (length b).
Proof. induction b; simpl; auto. Qed.

Lemma elevate_ok b r y : forall c, mixed (elevate b c) r y = mixed b r y + r ^ length b * dot c y.
Proof. induction b; intros; simpl; [ring|]. rewrite IHb, elevate_length, dot_vadd. simpl. ring. Qed.

Lemma bernstein_ok p r y : mixed (bernstein p) r y = form p (pow r) y.
Proof.
  enough (H : forall b v, (forall i, v i = r ^ (length b + i)) ->
    mixed (fold_left elevate p b) r y = mixed b r y + form p v y).
  { unfold bernstein. rewrite (H [] (pow r)); [simpl; ring | easy]. }
  induction p; intros b v H; simpl; [ring|].
  rewrite (IHp _ (shift v)), elevate_ok, H, Nat.add_0_r; [ring|].
  intro. unfold shift. now rewrite H, elevate_length, Nat.add_succ_r.
Qed.

Lemma signs_ok p r y : 0 <= r <= 1 -> (forall c, In c (bernstein p) -> dot c y <= 0) -> form p (pow r) y <= 0.
Proof.
  intro Hr. rewrite <- bernstein_ok. induction (bernstein p) as [|c b IH]; simpl; intro H; [lra|].
  assert (dot c y <= 0) by auto. assert (mixed b r y <= 0) by auto.
  pose proof (pow_le r (length b) (proj1 Hr)). nra.
Qed.

(** A polynomial, in powers of r, that is above [mixed b r y] for each y in the box. *)
Fixpoint envelope (b : matrix) (Y : box) : row :=
  match b with
  | [] => []
  | c :: b => let e := envelope b Y in vadd (scale (top c Y) (basis (length b))) (vsub e (0%Q :: e))
  end.

Lemma envelope_ok p Y r y : 0 <= r <= 1 -> inside Y y -> form p (pow r) y <= dot (envelope (bernstein p) Y) (pow r).
Proof.
  intros Hr Hy. rewrite <- bernstein_ok. induction (bernstein p) as [|c b IH]; cbn [mixed envelope]; [simpl; lra|].
  exactly. cbn [dot]. rewrite (dot_multiple _ r (shift (pow r)) (pow r)), Q2R_Z by easy.
  pose proof (pow_le r (length b) (proj1 Hr)). pose proof (top_ok c Y y Hy). nra.
Qed.
