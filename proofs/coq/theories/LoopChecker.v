(** The checker for many holds, and the theorem that it accepts only safe loops. *)
From Intersample Require Export Holds Checker.

Definition shaped (M : matrix) (X Y : box) :=
  (length M =? length X)%nat && forallb (fun r : row => length r =? length Y)%nat M.

Definition check_loop (l : loop) (proofs : list loop_argument) : bool :=
  let X := z_box l in
  negb (qle (period l) 0)
  && shaped (jump l) X X && shaped (jump_gain l) X (p_box l)
  && shaped (flow l) X X && shaped (flow_gain l) X (disturbance l)
  && forallb (fun limit : row * Q => length (fst limit) =? length X)%nat (limits l)
  && below (length (limits l)) (covered (map within_hold proofs))
  && forallb (check_loop_proof l) proofs.

Lemma apply_first M X Y y i : shaped M X Y = true ->
  apply M (first (length Y) y) i = if (i <? length X)%nat then apply M y i else 0.
Proof.
  intros [<-%Nat.eqb_eq H]%andb_prop. unfold apply. destruct (Nat.ltb_spec i (length M)) as [Hi|Hi].
  - apply (nth_In M []), (proj1 (forallb_forall _ _) H), Nat.eqb_eq in Hi as <-. apply dot_own_length.
  - now rewrite nth_overflow.
Qed.

Theorem check_loop_sound : forall l proofs, check_loop l proofs = true -> always_safe l.
Proof.
  intros l proofs [[[Hshapes Hsizes]%andb_prop Hcovered]%andb_prop Hproofs]%andb_prop s p z w [H0 Hrun] h b k t Hin Hk Ht.
  apply andb_prop in Hshapes as [[[[Hdt%positive_ok HS]%andb_prop HJ]%andb_prop HM]%andb_prop HG].
  rewrite forallb_forall in Hproofs, Hsizes. apply Hsizes in Hin as Hsize. apply Nat.eqb_eq in Hsize. cbn [fst] in Hsize.
  apply In_nth_error in Hin as [j Hj]. apply (below_ok _ _ j) in Hcovered; [|apply nth_error_Some; congruence].
  apply existsb_exists in Hcovered as (a & Ha & ([j' cells] & Hin & Heq%Nat.eqb_eq)%existsb_exists).
  simpl in Heq. subst j'. apply in_map_iff in Ha as (proof & <- & Hproof%Hproofs).
  rewrite <- dot_own_length, Hsize.
  refine (loop_proof_sound l proof (fun k => first (length (z_box l)) (s k)) (fun k t => first (length (z_box l)) (z k t))
    (fun k t => first (length (disturbance l)) (w k t)) Hdt (inside_first _ _ H0) _ Hproof k t Hk Ht j cells h b Hin Hj).
  clear k Hk t Ht. intros k (Hp & Hw & Hz)%Hrun. split; [|split].
  - exists (first (length (p_box l)) (p k)). split; [now apply inside_first|]. extensionality i.
    rewrite (apply_first _ _ _ _ _ HS), (apply_first _ _ _ _ _ HJ). unfold first, join.
    destruct (Nat.ltb_spec i (length (z_box l))); [now apply Hz | ring].
  - extensionality i. unfold first, join. destruct (Nat.ltb_spec i (length (z_box l))); [now apply Hz | easy].
  - intros t Ht. split; [now apply inside_first, Hw|]. intro i.
    rewrite (apply_first _ _ _ _ _ HM), (apply_first _ _ _ _ _ HG). unfold first, join.
    destruct (Nat.ltb_spec i (length (z_box l))); [now apply Hz|]. rewrite Rplus_0_r. apply derivative_const.
Qed.
