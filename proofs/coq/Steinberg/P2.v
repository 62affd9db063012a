(** * P2: stack two chunky items *)

From Packproof Require Export Steinberg.Condition.

Definition chunky (u v : Q) (i : item) : bool := (u <=? 4 * w i) && (v <=? 4 * h i).
Global Hint Unfold chunky : plain.

Fixpoint pairs (T : list item) : list (item * item) :=
  match T with
  | [] => []
  | i :: later => map (pair i) later ++ pairs later
  end.

Lemma pairs_are_part T i j : In (i, j) (pairs T) -> part_of [i; j] T.
Proof.
  induction T as [|k T IH]; cbn; [tauto|].
  intros [(j' & [= -> ->] & H%in_part)%in_map_iff|H%IH]%in_app_or; multiset.
Qed.

Lemma part_is_pair T i j : part_of [i; j] T -> In (i, j) (pairs T) \/ In (j, i) (pairs T).
Proof.
  induction T as [|k T IH]; intros H.
  - now apply (part_in _ _ i) in H; [|left].
  - cbn. rewrite !in_app_iff.
    destruct (same_item i k) as [->|Hi]; [left; left; apply in_map; multiset|].
    destruct (same_item j k) as [->|Hj]; [right; left; apply in_map; multiset|].
    enough (part_of [i; j] T) by tauto. intros x. specialize (H x). revert H.
    rewrite !count_cons, count_nil, !one_spec.
    destruct (same_item i x), (same_item j x), (same_item k x); (congruence || lia).
Qed.

Definition leaves_room (u v S : Q) '(i, j) : bool :=
  2 * (S - area i - area j) <=? (u - greater (w i) (w j)) * v.

Definition p2 : procedure := fun go u v T =>
  match find (leaves_room u v (area_of T)) (pairs (sort w (filter (chunky u v) T))) with
  | Some (i, j) =>
      let cut := greater (w i) (w j) in
      Some (stack [i; j] ++ move cut 0 (go (u - cut) v (without T [i; j])))
  | None => None
  end.

Definition no_pair (u v : Q) (T : list item) : Prop :=
  forall i j, part_of [i; j] (filter (chunky u v) T) -> leaves_room u v (area_of T) (i, j) = false.

Lemma p2_spec go u v T : packs_fewer go (length T) -> under_half u v T ->
  match p2 go u v T with
  | Some L => packs u v L T
  | None => no_pair u v T
  end.
Proof.
  intros Hgo [Hsides Harea]. unfold p2. destruct (find _ _) as [[i j]|] eqn:E.
  - apply find_some in E as [Hpair%pairs_are_part Hroom]. cbn [leaves_room] in Hroom.
    assert (Hparts : Permutation T ([i; j] ++ without T [i; j])) by multiset.
    destruct (Hsides i), (Hsides j); [multiset..|].
    apply (packs_perm _ _ _ ([i; j] ++ without T [i; j])); [|multiset].
    apply (packs_beside _ _ (u - greater (w i) (w j))); try arith.
    + apply stack_packs; [intros k [<-|[<-|[]]]|]; arith.
    + apply Hgo; [now apply (shorter [i; j])|].
      apply condition_low; [arith|each|measure area; arith].
  - intros i j Hpart. destruct (part_is_pair (sort w (filter (chunky u v) T)) i j) as [H|H]; [multiset|..];
      apply (find_none _ _ E) in H; auto.
    cbn [leaves_room] in *. tests. now setoid_replace (greater (w i) (w j)) with (greater (w j) (w i)) by arith; lra.
Qed.

(** Any two chunky items pass the test, upright or transposed. *)
Lemma pair_is_large u v i j : 0 < u -> 0 < v -> chunky u v i = true -> chunky u v j = true ->
  greater (w i) (w j) * v <= 2 * (area i + area j) \/ greater (h i) (h j) * u <= 2 * (area i + area j).
Proof.
  intros ? ? Hi Hj. unfold chunky, area in *. tests.
  assert (0 <= (4 * w i - u) * (4 * h i - v)) by nra. assert (0 <= (4 * w j - u) * (4 * h j - v)) by nra.
  assert (u * v <= 4 * w i * v) by nra. assert (u * v <= 4 * h i * u) by nra.
  assert (u * v <= 4 * w j * v) by nra. assert (u * v <= 4 * h j * u) by nra.
  unfold greater. cases; lra.
Qed.

Lemma one_chunky_item u v T i j : under_half u v T -> no_pair u v T -> no_pair v u (transpose T) ->
  ~ part_of [i; j] (filter (chunky u v) T).
Proof.
  intros [Hsides Harea] Hupright Hturned Hpart.
  assert (In i (filter (chunky u v) T) /\ In j (filter (chunky u v) T)) as [? ?] by (split; multiset).
  specialize (Hupright i j Hpart). lapply (Hturned (flip i) (flip j)).
  - cbn [leaves_room] in *. pose proof (area_flip i). pose proof (area_flip j). consult.
    destruct (pair_is_large u v i j); auto; intros; arith.
  - rewrite filter_map, (filter_ext _ (chunky u v)) by (intros; apply andb_comm).
    apply part_split, (Permutation_map flip) in Hpart. cbn [map app] in Hpart. multiset.
Qed.
