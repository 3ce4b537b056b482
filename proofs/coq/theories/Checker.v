(** The checker, and the theorem that it accepts only safe problems. *)
From Intersample Require Export Argument.

Section Problem.
  Variable p : problem.
  Let n := length (x_box p).
  Let sized (r : row) (X : box) := (length r =? length X)%nat.

  Definition well_formed : bool :=
    negb (qle (dt p) 0)
    && below n (fun i =>
         sized (nth i (A p) []) (x_box p) && sized (nth i (B p) []) (u_box p) && sized (nth i (E p) []) (w_box p))
    && forallb (fun c => sized (on_x c) (x_box p) && sized (on_u c) (u_box p)) (constraints p).

  (** Checks an argument on [z = (x, u)]. *)
  Definition check_proof : argument -> bool :=
    check_argument
      (table n (fun i => nth i (A p) [] ++ nth i (B p) [])) (table n (fun i => nth i (E p) []))
      (w_box p) (x_box p ++ u_box p) (dt p)
      (map (fun c => (on_x c ++ on_u c, bound c)) (constraints p)).

  Definition covered (proofs : list argument) (k : nat) : bool :=
    existsb (fun a => existsb (fun curve => fst curve =? k)%nat (curves a)) proofs.

  Definition check (proofs : list argument) : bool :=
    well_formed && below (length (constraints p)) (covered proofs) && forallb check_proof proofs.
End Problem.

(** The first n components of x, and then y. *)
Definition join (n : nat) (x y : vector) : vector := fun i => if (i <? n)%nat then x i else y (i - n)%nat.
Definition first (n : nat) (x : vector) : vector := join n x (fun _ => 0).

Lemma join_none x y : join 0 x y = y.
Proof. extensionality i. unfold join. simpl. now rewrite Nat.sub_0_r. Qed.

Lemma dot_join v w y : forall x, dot (v ++ w) (join (length v) x y) = dot v x + dot w y.
Proof.
  induction v; intros; simpl; [rewrite join_none; ring|].
  change (shift (join (S (length v)) x y)) with (join (length v) (shift x) y). rewrite IHv. cbn. ring.
Qed.

Lemma dot_own_length v x : dot v (first (length v) x) = dot v x.
Proof. pose proof (dot_join v [] (fun _ => 0) x) as H. rewrite app_nil_r in H. unfold first. simpl in H. lra. Qed.

Lemma inside_join X Y x y : within X x -> inside Y y -> inside (X ++ Y) (join (length X) x y).
Proof.
  intros Hx Hy i. unfold range, join. destruct (Nat.ltb_spec i (length X)).
  - rewrite app_nth1 by easy. apply Hx. rewrite <- surjective_pairing. now apply nth_error_nth'.
  - rewrite app_nth2 by easy. apply Hy.
Qed.

Lemma inside_first X x : within X x -> inside X (first (length X) x).
Proof. intro H. rewrite <- (app_nil_r X) at 1. apply inside_join; [easy|]. intros []; cbn; exactly; lra. Qed.

Theorem check_sound : forall p proofs, check p proofs = true -> safe p.
Proof.
  intros p proofs [[Hform Hcovered]%andb_prop Hproofs]%andb_prop x u w (Hx & Hu & Hflow) c t Hc Ht.
  apply andb_prop in Hform as [[Hdt%positive_ok Hrows]%andb_prop Hsizes].
  rewrite forallb_forall in Hproofs, Hsizes.
  apply Hsizes in Hc as Hsize. apply andb_prop in Hsize as [Hcx%Nat.eqb_eq Hcu%Nat.eqb_eq].
  apply In_nth_error in Hc as [k Hk].
  apply (below_ok _ _ k) in Hcovered; [|apply nth_error_Some; congruence].
  apply existsb_exists in Hcovered as (a & Ha%Hproofs & ([k' cells] & Hin & Heq%Nat.eqb_eq)%existsb_exists).
  simpl in Heq. subst k'.
  set (z s := join (length (x_box p)) (x s) (first (length (u_box p)) u)).
  assert (Hdot : forall v v' s, length v = length (x_box p) -> length v' = length (u_box p) ->
    dot (v ++ v') (z s) = dot v (x s) + dot v' u).
  { intros v v' s Hv Hv'. unfold z. now rewrite <- Hv, <- Hv', dot_join, dot_own_length. }
  rewrite <- Hdot by easy.
  refine (argument_sound _ _ _ _ _ _ _ z (fun s => first (length (w_box p)) (w s)) Ha Hdt _ _ t Ht k cells _ _ Hin _).
  - intros s [Hw Hd]%Hflow. split; [now apply inside_first|].
    intro i. unfold apply. rewrite !nth_table. unfold z at 1. unfold join.
    destruct (Nat.ltb_spec i (length (x_box p))) as [Hi|Hi].
    + pose proof (below_ok _ _ i Hrows Hi) as [[HA%Nat.eqb_eq HB%Nat.eqb_eq]%andb_prop HE%Nat.eqb_eq]%andb_prop.
      rewrite Hdot, <- HE, dot_own_length by easy. now apply Hd.
    + simpl. rewrite Rplus_0_r. apply derivative_const.
  - now apply inside_join, inside_first.
  - exact (map_nth_error _ _ _ Hk).
Qed.
