(** * P0: only a lone item escapes the other procedures *)

From Packproof Require Export Steinberg.P2 Steinberg.P3.

Lemma only_a_lone_item u v T : under_half u v T ->
  no_cut u v T -> no_cut v u (transpose T) -> no_pair u v T -> no_pair v u (transpose T) ->
  (length T <= 1)%nat.
Proof.
  intros Hhalf HX HY Hupright Hturned. apply Nat.nlt_ge. intros Hlength.
  pose proof (fun i j => one_chunky_item u v T i j Hhalf Hupright Hturned) as Hone.
  destruct Hhalf as [Hsides Harea].
  assert (Hseveral : forall i, In i T -> area i < area_of T).
  { intros i (S & R & ->)%in_split. rewrite app_length in Hlength.
    destruct S, R; cbn in Hlength; try lia; arith. }
  assert (0 < area_of T) by (apply (sum_positive area); intros ->; cbn in Hlength; lia).
  specialize (HX Hseveral).
  lapply HY; [|apply every_transpose; intros i Hi%Hseveral; pose proof (area_flip i); arith].
  cbv zeta in *. rewrite filter_map, !area_transpose. clear HY. intros HY.
  (* The items that are neither narrow nor low are counted twice. *)
  assert (Htwice : area_of (filter (fun i => u <? 4 * w i) T) + area_of (filter (fun i => v <? 4 * w (flip i)) T)
    <= area_of T + area_of (filter (chunky u v) T)).
  { rewrite !sum_filter, <- !sum_plus. apply sum_le. intros i _. cases; arith. }
  assert (Hchunky : 4 * area_of (filter (chunky u v) T) < u * v /\ area_of (filter (chunky u v) T) < area_of T).
  { destruct (filter (chunky u v) T) as [|i [|j others]] eqn:E.
    - arith.
    - assert (Hi : In i (filter (chunky u v) T)) by now rewrite E; left.
      consult. assert (4 * area i < u * v) by (unfold area; nonlinear). arith.
    - destruct (Hone i j). multiset. }
  lra.
Qed.
