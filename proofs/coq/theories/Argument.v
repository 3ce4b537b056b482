(** An argument changes coordinates, bounds the state there, and walks the cells of its constraints. *)
From Intersample Require Export StateBound Cells.

(** Each of [curves] has the index of its constraint. *)
Record argument := {
  to : matrix; from : matrix; start : box; grid : positive; growth : phase;
  curves : list (nat * list cell) }.

Section Coordinates.
  Variable a : argument.

  Definition visible (m : row) := vzero (vsub (times (times m (from a)) (to a)) m).
  Definition closed (M : matrix) := forallb visible (product (to a) M).
  Definition seen (M : matrix) := product (product (to a) M) (from a).

  Lemma visible_ok m z : visible m = true -> dot m (apply (from a) (apply (to a) z)) = dot m z.
  Proof. intro H. pose proof (dot_vzero _ H z). exactly. lra. Qed.

  Lemma seen_ok M G z d i : closed M = true ->
    apply (to a) (fun j => apply M z j + apply G d j) i = apply (seen M) (apply (to a) z) i + apply (product (to a) G) d i.
  Proof.
    intro H. unfold apply at 1. rewrite dot_plus, (apply_product _ G). f_equal.
    change (dot (nth i (to a) []) (apply M z)) with (apply (to a) (apply M z) i).
    unfold seen. rewrite <- apply_product, (apply_product _ (from a)). unfold apply at 1 2.
    destruct (nth_in_or_default i (product (to a) M) []) as [Hi| ->]; [|easy].
    symmetry. now apply visible_ok, (proj1 (forallb_forall _ _) H).
  Qed.

  Lemma solves_seen M G W tau z w : closed M = true -> solves M G W tau z w ->
    solves (seen M) (product (to a) G) W tau (fun s => apply (to a) (z s)) w.
  Proof.
    intros H Hz s [Hw Hd]%Hz. split; [easy|]. intro i. rewrite <- seen_ok by easy. apply derivative_dot, Hd.
  Qed.

  (** Bounds the state from the box X, and hands the conditions of each cell to [accept]. *)
  Definition check_curves (M G : matrix) (W X : box) (tau : Q) (limits : list (row * Q)) (accept : matrix -> bool) :=
    let Z := state_box [M; G] X (growth a) in
    check_phase M G W X tau (growth a)
    && forallb (fun curve =>
         match nth_error limits (fst curve) with
         | Some (h, b) => visible h && walk M G W Z (grid a) accept (snd curve) tau (times h (from a)) (- b)
         | None => false
         end) (curves a).

  Definition proves (limits : list (row * Q)) (z : vector) :=
    forall k cells h b, In (k, cells) (curves a) -> nth_error limits k = Some (h, b) -> dot h z <= Q2R b.

  Lemma curves_sound M G W X (tau : Q) limits accept z w : check_curves M G W X tau limits accept = true -> 0 < tau ->
    solves M G W tau (fun s => apply (to a) (z s)) w -> inside X (apply (to a) (z 0)) ->
    (forall cs, accept cs = true -> forall c, In c cs -> dot c (affine (apply (to a) (z 0))) <= 0) ->
    forall t, 0 <= t <= tau -> proves limits (z t).
  Proof.
    intros [Hp Hc]%andb_prop Htau Hy H0 Haccept t Ht k cells h b Hin Hk.
    rewrite forallb_forall in Hc. apply Hc in Hin. cbn [fst snd] in Hin. rewrite Hk in Hin.
    apply andb_prop in Hin as [Hh Hwalk]. pose proof (phase_sound _ _ _ _ _ _ _ w Hy Hp Htau H0) as HZ.
    apply (walk_sound _ _ _ _ _ _ tau _ w Hy HZ Haccept) with (t := t) in Hwalk; try easy.
    rewrite dot_times, visible_ok, Q2R_opp in Hwalk by easy. lra.
  Qed.
End Coordinates.

Definition check_argument (M G : matrix) (W X : box) (tau : Q) (limits : list (row * Q)) (a : argument) : bool :=
  closed a M && subset (image (to a) X) (start a)
  && check_curves a (seen a M) (product (to a) G) W (start a) tau limits (hold_on (fun r => times r (to a)) X).

Theorem argument_sound M G W X (tau : Q) limits a z w : check_argument M G W X tau limits a = true ->
  0 < tau -> solves M G W tau z w -> inside X (z 0) -> forall t, 0 <= t <= tau -> proves a limits (z t).
Proof.
  intros [[Hv Hs]%andb_prop Hc]%andb_prop Htau Hz H0. apply (curves_sound _ _ _ _ _ _ _ _ z w Hc Htau).
  - now apply solves_seen.
  - now apply (subset_ok _ _ _ Hs), image_ok.
  - apply (hold_on_ok _ _ _ (z 0)); [intro; apply dot_times | easy].
Qed.
