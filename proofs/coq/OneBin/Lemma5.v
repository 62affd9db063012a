(** * Lemma 5: all wide items, with almost half of the high ones *)

From Packproof Require Export OneBin.Lemma4 OneBin.SubsetWithDeadlines.

Definition kept_high (grain : Q) (T : list item) : list item :=
  widest_row (filter wide T) grain (filter high_only T).

Lemma high_only_width T : fits 1 1 T 1 -> width_of (filter high_only T) <= 1.
Proof.
  intros (_ & H & _)%one_bin_bound. eapply Qle_trans; [|apply H].
  apply sum_filter_le; [apply w_positive|]. now intros i _ [? _]%andb_true_iff.
Qed.

Theorem lemma_5 grain T : 0 < grain <= eps -> fits 1 1 T 1 ->
  let kept := kept_high grain T in
  packs 1 1 (corner_stacks (filter wide T) kept) (filter wide T ++ kept) /\
  part_of kept (filter high_only T) /\
  (1#2) * width_of (filter high_only T) - eps < width_of kept.
Proof.
  intros [Hgrain ?] Hfits kept.
  destruct (widest_row_spec (filter wide T) grain Hgrain (filter high_only T)) as (Hpart & Hhangs & Hbest).
  change (widest_row _ _ _) with kept in *. split; [|split; auto].
  - pose proof (fits_within _ _ _ _ Hfits). pose proof (high_only_width T Hfits). pose proof (sum_part w _ _ Hpart).
    apply corner_stacks_packs; auto; [each|intros i Hi%(part_in _ _ _ Hpart); each|now apply one_bin_bound|lra].
  - destruct (lemma_4 T Hfits) as (K & HK & HKhangs & ?). specialize (Hbest K HK HKhangs). lra.
Qed.

Example lemma_5_applies :
  let T := items_of with_much_high in (1#2) * width_of (filter high_only T) - eps < width_of (kept_high eps T).
Proof. refine (proj2 (proj2 (lemma_5 eps (items_of with_much_high) _ _))); on_instance. Qed.
