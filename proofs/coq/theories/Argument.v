(** An argument changes coordinates, bounds the state there, and walks the cells of its constraints. *)
From Intersample Require Export StateBound Cells.

(** Each of [curves] has the index of its constraint. *)
Record argument := {
  to : matrix; from : matrix; start : box; grid : positive; growth : phase;
  curves : list (nat * list cell) }.

Section Rule.
  Variables (M G : matrix) (W X : box) (tau : Q) (limits : list (row * Q)) (a : argument).

  Let visible (m : row) := vzero (vsub (times (times m (from a)) (to a)) m).
  Let holds (c : row) := qle (qadd (hd 0%Q c) (top (times (tl c) (to a)) X)) 0.

  Definition check_argument : bool :=
    let TM := product (to a) M in
    let M' := product TM (from a) in
    let G' := product (to a) G in
    let Z := state_box M' G' (start a) (growth a) in
    forallb visible TM
    && subset (image (to a) X) (start a)
    && check_phase M' G' W (start a) tau (growth a)
    && forallb (fun curve =>
         match nth_error limits (fst curve) with
         | Some (h, b) => visible h && walk M' G' W Z (grid a) holds (snd curve) tau (times h (from a)) (- b)
         | None => false
         end) (curves a).

  Lemma visible_ok m z : visible m = true -> dot m (apply (from a) (apply (to a) z)) = dot m z.
  Proof. intro H. pose proof (dot_vzero _ H z). exactly. lra. Qed.

  Theorem argument_sound z w : check_argument = true -> 0 < tau -> solves M G W tau z w -> inside X (z 0) ->
    forall k cells h b t, In (k, cells) (curves a) -> nth_error limits k = Some (h, b) -> 0 <= t <= tau ->
    dot h (z t) <= b.
  Proof.
    intros [[[Hv Hs]%andb_prop Hp]%andb_prop Hc]%andb_prop Htau Hz H0 k cells h b t Hin Hk Ht.
    rewrite forallb_forall in Hv, Hc. apply Hc in Hin. cbn [fst snd] in Hin. rewrite Hk in Hin.
    apply andb_prop in Hin as [Hh Hwalk]. set (y s := apply (to a) (z s)).
    assert (Hy : solves (product (product (to a) M) (from a)) (product (to a) G) W tau y w).
    { intros s [Hw Hd]%Hz. split; [easy|]. intro i. eapply derivative_eq; [apply derivative_dot, Hd|].
      rewrite dot_plus, (apply_product _ G). f_equal.
      change (dot (nth i (to a) []) (apply M (z s))) with (apply (to a) (apply M (z s)) i).
      rewrite <- apply_product, (apply_product _ (from a)). unfold apply at 1 2.
      destruct (nth_in_or_default i (product (to a) M) []) as [Hi| ->]; [|easy].
      symmetry. now apply visible_ok, Hv. }
    assert (Hy0 : inside (start a) (y 0)) by now apply (subset_ok _ _ _ Hs), image_ok.
    pose proof (phase_sound _ _ _ _ _ _ y w Htau Hy Hy0 Hp) as HZ.
    apply (walk_sound _ _ _ _ _ _ tau y w Hy HZ) with (t := t) in Hwalk; try easy.
    - unfold y in Hwalk. rewrite dot_times, visible_ok, Q2R_opp in Hwalk by easy. lra.
    - intros c Hholds%qle_ok. rewrite dot_first. change (shift (affine (y 0))) with (apply (to a) (z 0)).
      pose proof (top_ok (times (tl c) (to a)) X _ H0). cbn [affine]. exactly. lra.
  Qed.
End Rule.
