(** Many holds: the step over one, and conditions taken back until they hold on the box of all samples. *)
From Intersample Require Export SampleBound Argument.

(** [flows] has, for each component, the cells that bound it from above and from below at the end of a hold.
    [patience] is the most holds that a condition is taken back. *)
Record loop_argument := {
  within_hold : argument; samples : option phase; flows : list (list cell * list cell); patience : nat }.

Definition is_last (n : option Z) (k : Z) := match n with Some n => (n <=? k + 1)%Z | None => false end.

Lemma table_inside d (f : nat -> Q * Q) (y : vector) :
  (forall i, (i < d)%nat -> fst (f i) <= y i <= snd (f i)) -> (forall i, (d <= i)%nat -> y i = 0) -> inside (table d f) y.
Proof.
  intros H Hzero i. unfold range. rewrite nth_table. destruct (Nat.ltb_spec i d); [auto|].
  rewrite Hzero by easy. simpl. exactly. lra.
Qed.

Lemma apply_table d f y i : apply (table d f) y i = if (i <? d)%nat then dot (f i) y else 0.
Proof. unfold apply. rewrite nth_table. now destruct (i <? d)%nat. Qed.

Section Flow.
  Variables (M G : matrix) (W Z : box) (grid : positive) (tau : Q).

  (** A row r and a range for [z(tau)_i - r z(0)]. *)
  Definition flow_row (i : nat) (cells : list cell * list cell) : option (row * (Q * Q)) :=
    match carry M G W Z grid (fst cells) tau (basis i) 0, carry M G W Z grid (snd cells) tau (scale (-1) (basis i)) 0 with
    | Some (r, high), Some (r', low) => if vzero (vadd r r') then Some (r, (- low, high)%Q) else None
    | _, _ => None
    end.

  Definition flow_step (d : nat) (flows : list (list cell * list cell)) : bool * matrix * box :=
    let found := table d (fun i => flow_row i (nth i flows ([], []))) in
    let part i := match nth i found None with Some part => part | None => ([], (0, 0)%Q) end in
    (below d (fun i => if nth i found None then true else false),
     table d (fun i => fst (part i)), table d (fun i => snd (part i))).

  Lemma flow_sound d flows Phi errors z w : flow_step d flows = (true, Phi, errors) ->
    solves M G W tau z w -> (forall t, 0 <= t <= tau -> inside Z (z t)) -> (forall i, (d <= i)%nat -> z tau i = 0) ->
    inside errors (fun i => z tau i - apply Phi (z 0) i).
  Proof.
    intros [= Hall <- <-] Hz HZ Hzero. apply table_inside; intros i Hi; rewrite apply_table.
    - apply (below_ok _ _ i) in Hall; [|easy]. apply Nat.ltb_lt in Hi. revert Hall. rewrite !nth_table, !Hi.
      unfold flow_row. destruct (carry _ _ _ _ _ (fst _) _ _ _) as [[r high]|] eqn:Hhigh; [|easy].
      destruct (carry _ _ _ _ _ (snd _) _ _ _) as [[r' low]|] eqn:Hlow; [|easy]. destruct (vzero _) eqn:Hr; [intros _|easy].
      apply (carry_sound _ _ _ _ _ tau z w Hz HZ) in Hhigh, Hlow; try lra.
      pose proof (dot_vzero _ Hr (z 0)). cbn [fst snd]. exactly. lra.
    - rewrite Hzero, (proj2 (Nat.ltb_ge _ _) Hi) by easy. ring.
  Qed.
End Flow.

Section Back.
  (** A hold takes s to [Phi (Jump s + J p)] plus a point of [errors], for a p in P. Y holds s. *)
  Variables (Jump J Phi : matrix) (P errors Y : box) (grid : positive) (n : option Z) (on_start : matrix -> bool).

  Definition jumps (s y : vector) := exists p, inside P p /\ y = fun i => apply Jump s i + apply J p i.
  Definition steps (s s' : vector) := exists y, jumps s y /\ inside errors (fun i => s' i - apply Phi y i).

  Definition before_jump (c : row) : row := qadd (hd 0%Q c) (top (times (tl c) J) P) :: times (tl c) Jump.
  Definition back_row (h : row) : row := map (round grid) (times (times h Phi) Jump).
  Definition loss (h r : row) : Q :=
    let m := times h Phi in qadd (qadd (top h errors) (top (times m J) P)) (top (vsub (times m Jump) r) Y).
  Definition before_hold (c : row) : row := let r := back_row (tl c) in qadd (hd 0%Q c) (loss (tl c) r) :: r.

  Definition hold_map (d : nat) : matrix := table d (fun i => back_row (basis i)).
  Definition hold_errors (d : nat) : box :=
    table d (fun i => let r := back_row (basis i) in (- loss (scale (-1) (basis i)) (scale (-1) r), loss (basis i) r)%Q).

  (** The conditions are k holds after the sample that they read. *)
  Fixpoint keeps (fuel : nat) (k : Z) (cs : matrix) : bool :=
    match fuel with
    | O => false
    | S fuel =>
      if (k mod 16 =? 0)%Z && hold_on (fun r => r) Y cs then true
      else on_start cs && (is_last n k || keeps fuel (k + 1) (map before_hold cs))
    end.

  Lemma jump_ok h s y : jumps s y -> dot h y <= dot (times h Jump) s + top (times h J) P.
  Proof. intros (p & Hp%(top_ok (times h J)) & ->). rewrite dot_plus. exactly. lra. Qed.

  Lemma before_jump_ok c s y : jumps s y -> dot c (affine y) <= dot (before_jump c) (affine s).
  Proof. intros H%(jump_ok (tl c)). rewrite !dot_affine. cbn [before_jump hd tl]. exactly. lra. Qed.

  Lemma loss_ok h r s s' : steps s s' -> inside Y s -> dot h s' <= dot r s + loss h r.
  Proof.
    intros (y & Hy%(jump_ok (times h Phi)) & He%(top_ok h)) Hs%(top_ok (vsub (times (times h Phi) Jump) r)).
    rewrite (dot_linear h 1 (-1) _ s' (apply Phi y)) in He by (intro; ring). unfold loss. exactly. lra.
  Qed.

  Lemma hold_errors_ok d s s' : steps s s' -> inside Y s -> (forall i, (d <= i)%nat -> s' i = 0) ->
    inside (hold_errors d) (fun i => s' i - apply (hold_map d) s i).
  Proof.
    intros H Hs Hzero. apply table_inside; intros i Hi; unfold hold_map; rewrite apply_table.
    - rewrite (proj2 (Nat.ltb_lt _ _) Hi). cbn [fst snd]. set (r := back_row _).
      pose proof (loss_ok (basis i) r _ _ H Hs). pose proof (loss_ok (scale (-1) (basis i)) (scale (-1) r) _ _ H Hs).
      exactly. lra.
    - rewrite Hzero, (proj2 (Nat.ltb_ge _ _) Hi) by easy. ring.
  Qed.

  Variable s : nat -> vector.
  Hypotheses (HY : forall k, among n k -> inside Y (s k)) (Hsteps : forall k, among n (S k) -> steps (s k) (s (S k))).
  Hypothesis Hstart : forall cs, on_start cs = true -> forall c, In c cs -> dot c (affine (s O)) <= 0.

  Theorem keeps_sound fuel : forall k cs, keeps fuel (Z.of_nat k) cs = true ->
    forall j c, among n (k + j) -> In c cs -> dot c (affine (s j)) <= 0.
  Proof.
    induction fuel as [|fuel IH]; intros k cs H j c Hj Hc; cbn [keeps] in H; [easy|].
    assert (Hupto : forall i, (i <= j)%nat -> among n i) by (intros; apply (among_le _ _ _ Hj); lia).
    destruct (_ && hold_on _ _ _) eqn:Htail.
    { apply andb_prop in Htail as [_ Htail]. apply (hold_on_ok (fun r => r) Y (s j) (s j)) with (cs := cs); auto. }
    apply andb_prop in H as [H0 H]. destruct j as [|j]; [now apply (Hstart cs)|]. apply orb_prop in H as [H|H].
    { destruct n; [|easy]. apply Z.leb_le in H. simpl in Hj. lia. }
    replace (Z.of_nat k + 1)%Z with (Z.of_nat (S k)) in H by lia. rewrite Nat.add_succ_r in Hj.
    specialize (IH _ _ H j _ Hj (in_map before_hold _ _ Hc)). rewrite dot_affine in *. cbn [before_hold hd tl] in IH.
    pose proof (loss_ok (tl c) (back_row (tl c)) _ _ (Hsteps j (Hupto _ (le_n _))) (HY j (Hupto j ltac:(lia)))).
    exactly. lra.
  Qed.
End Back.

Section Rule.
  Variables (l : loop) (proof : loop_argument).

  Let a := within_hold proof.
  Let d := length (to a).
  Let M := seen a (flow l).
  Let G := product (to a) (flow_gain l).
  Let Jump := seen a (jump l).
  Let J := product (to a) (jump_gain l).
  Let drifts := [M; G; table d (fun i => vsub (nth i Jump []) (basis i)); J].
  Let Y := match samples proof with Some bound => state_box drifts (start a) bound | None => start a end.
  Let X := badd (image Jump Y) (image J (p_box l)).
  Let Z := state_box [M; G] X (growth a).

  Definition check_loop_proof : bool :=
    let '(stepped, Phi, errors) := flow_step M G (disturbance l) Z (grid a) (period l) d (flows proof) in
    let on_start := hold_on (fun r => times r (to a)) (z_box l) in
    closed a (flow l) && closed a (jump l) && subset (image (to a) (z_box l)) (start a)
    && (is_last (holds l) 0 || stepped)
    && match samples proof with
       | Some bound =>
         check_samples drifts (hold_map Jump Phi (grid a) d) (hold_errors Jump J Phi (p_box l) errors Y (grid a) d)
           (start a) (holds l) bound
       | None => is_last (holds l) 0 || subset Z (start a)
       end
    && check_curves a M G (disturbance l) X (period l) (limits l) (fun cs =>
         keeps Jump J Phi (p_box l) errors Y (grid a) (holds l) on_start (patience proof) 0
           (map (before_jump Jump J (p_box l)) cs)).

  Variables (s : nat -> vector) (z w : nat -> R -> vector).
  Hypotheses (Htau : 0 < period l) (H0 : inside (z_box l) (s O)).
  Hypothesis Hrun : forall k, among (holds l) k ->
    jumps (jump l) (jump_gain l) (p_box l) (s k) (z k 0) /\ s (S k) = z k (period l) /\
    solves (flow l) (flow_gain l) (disturbance l) (period l) (z k) (w k).

  Theorem loop_proof_sound : check_loop_proof = true ->
    forall k t, among (holds l) k -> 0 <= t <= period l -> proves a (limits l) (z k t).
  Proof.
    unfold check_loop_proof. destruct (flow_step _ _ _ _ _ _ _ _) as [[stepped Phi] errors] eqn:Hflow.
    intros [[[[[HM HS]%andb_prop Hstart]%andb_prop Hstepped]%andb_prop Hsamples]%andb_prop Hcurves]%andb_prop.
    set (T := apply (to a)). assert (Hzero : forall y i, (d <= i)%nat -> T y i = 0).
    { intros. unfold T, apply. now rewrite nth_overflow. }
    assert (Hprev : forall k, among (holds l) (S k) -> among (holds l) k) by (intros k H; apply (among_le _ _ _ H); lia).
    assert (Hmore : forall k, among (holds l) (S k) -> is_last (holds l) 0 = false).
    { intro k. destruct (holds l); [|easy]. unfold among, is_last. rewrite Z.leb_gt. lia. }
    assert (Hsolves : forall k, among (holds l) k -> solves M G (disturbance l) (period l) (fun t => T (z k t)) (w k)).
    { intros k Hk. apply solves_seen; [easy | now apply Hrun]. }
    assert (Hjumps : forall k, among (holds l) k -> jumps Jump J (p_box l) (T (s k)) (T (z k 0))).
    { intros k [(p & Hp & ->) _]%Hrun. exists p. split; [easy|]. extensionality i. now apply seen_ok. }
    assert (Hnext : forall k, among (holds l) k -> s (S k) = z k (period l)) by (intros; now apply Hrun).
    assert (HX : forall k, among (holds l) k -> inside Y (T (s k)) -> inside X (T (z k 0))).
    { intros k (p & Hp & ->)%Hjumps HY. apply badd_ok; now apply image_ok. }
    assert (HZ : forall k, among (holds l) k -> inside Y (T (s k)) -> forall t, 0 <= t <= period l -> inside Z (T (z k t))).
    { intros k Hk HY. apply andb_prop in Hcurves as [Hphase _].
      exact (phase_sound _ _ _ _ _ _ _ _ (Hsolves k Hk) Hphase Htau (HX k Hk HY)). }
    assert (Hsteps : forall k, among (holds l) (S k) -> inside Y (T (s k)) ->
      steps Jump J Phi (p_box l) errors (T (s k)) (T (s (S k)))).
    { intros k Hk HY. rewrite (Hmore k Hk) in Hstepped. simpl in Hstepped. subst stepped. apply Hprev in Hk.
      exists (T (z k 0)). split; [auto|]. rewrite Hnext by easy.
      exact (flow_sound _ _ _ _ _ _ _ _ _ _ _ _ Hflow (Hsolves k Hk) (HZ k Hk HY) (Hzero _)). }
    assert (Hfirst : inside (start a) (T (s O))) by now apply (subset_ok _ _ _ Hstart), image_ok.
    assert (Hfixed : forall k, among (holds l) k -> forall i, moving drifts i = false -> T (s k) i = T (s O) i).
    { induction k as [|k IH]; intros Hk i Hi; [easy|]. apply Hprev in Hk. rewrite <- (IH Hk i Hi).
      destruct (le_lt_dec d i) as [|Hd]; [now rewrite !Hzero|].
      apply negb_false_iff in Hi. unfold drifts in Hi. cbn [forallb] in Hi.
      apply andb_prop in Hi as [Hm [Hg [Hs [Hj _]%andb_prop]%andb_prop]%andb_prop].
      rewrite nth_table, (proj2 (Nat.ltb_lt _ _) Hd) in Hs. rewrite Hnext by easy.
      rewrite (fixed_stays _ _ _ _ _ _ (Hsolves k Hk) (period l)); [|lra | unfold moving; cbn [forallb]; now rewrite Hm, Hg].
      destruct (Hjumps k Hk) as (p & _ & ->). pose proof (dot_vzero _ Hs (T (s k))) as Hsame.
      rewrite dot_vsub, dot_basis in Hsame. apply Rminus_diag_uniq in Hsame.
      rewrite <- Hsame, <- (Rplus_0_r (dot _ _)), <- (dot_vzero _ Hj p). reflexivity. }
    assert (HY : forall k, among (holds l) k -> inside Y (T (s k))).
    { clear Hcurves Hflow. subst Z X Y. destruct (samples proof) as [bound|].
      - apply (samples_sound _ _ _ _ _ _ (fun k => T (s k)) Hsamples Hfirst Hfixed).
        intros k Hk HY. apply hold_errors_ok; auto.
      - induction k as [|k IH]; intro Hk; [easy|]. rewrite (Hmore k Hk) in Hsamples. apply Hprev in Hk.
        rewrite Hnext by easy. apply (subset_ok _ _ _ Hsamples), HZ; auto. lra. }
    intros k t Hk. apply (curves_sound _ _ _ _ _ _ _ _ (z k) (w k) Hcurves Htau (Hsolves k Hk) (HX k Hk (HY k Hk))).
    intros cs Hkeeps c Hc. eapply Rle_trans; [apply before_jump_ok, (Hjumps k Hk)|].
    refine (keeps_sound _ _ _ _ _ _ _ _ _ (fun k => T (s k)) HY _ _ _ O _ Hkeeps k _ Hk (in_map _ _ _ Hc)).
    - auto.
    - apply (hold_on_ok _ _ _ (s O)); [intro; apply dot_times | easy].
  Qed.
End Rule.
