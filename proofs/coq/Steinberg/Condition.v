(** * Steinberg's condition *)

From Packproof Require Export Foundation.Stacks.

Definition positive_part (x : Q) : Q := greater x 0.

(** As the paper states it. *)
Definition steinberg_condition (u v : Q) (T : list item) : Prop :=
  max_of w T <= u /\ max_of h T <= v /\
  2 * area_of T <= u * v - positive_part (2 * max_of w T - u) * positive_part (2 * max_of h T - v).

(** The proofs use any bounds a and b on the sides, in place of the maxima. *)
Definition roomy (u v S a b : Q) : Prop :=
  2 * S <= u * v /\ (u <= 2 * a -> v <= 2 * b -> 2 * S <= u * v - (2 * a - u) * (2 * b - v)).

Definition condition (u v : Q) (T : list item) : Prop :=
  exists a b, a <= u /\ b <= v /\ every (within a b) T /\ roomy u v (area_of T) a b.

Lemma condition_as_stated u v T : steinberg_condition u v T -> condition u v T.
Proof.
  intros (? & ? & Harea). exists (max_of w T), (max_of h T). unfold positive_part, greater in Harea.
  repeat split; auto using max_upper; cases; nra.
Qed.

Lemma roomy_for_less u v S a b a' b' : roomy u v S a b -> a' <= a -> b' <= b -> roomy u v S a' b'.
Proof. intros [? H] ? ?. split; auto. intros. lapply H; [intros K; lapply K|]; nra. Qed.

Lemma condition_transposed u v T : condition u v T -> condition v u (transpose T).
Proof.
  intros (a & b & ? & ? & ? & ? & ?). exists b, a. pose proof (area_transpose T).
  do 2 (split; auto). split; [apply every_transpose; each|split; lra].
Qed.

(** With no item over half of the box's height, or of its width, only the area matters. *)
Lemma condition_low u v T :
  0 <= v -> every (within u ((1#2) * v)) T -> 2 * area_of T <= u * v -> condition u v T.
Proof. intros. exists u, ((1#2) * v). do 3 (split; [auto; lra|]). split; lra. Qed.

Lemma condition_narrow u v T :
  0 <= u -> every (within ((1#2) * u) v) T -> 2 * area_of T <= u * v -> condition u v T.
Proof. intros. exists ((1#2) * u), v. do 3 (split; [auto; lra|]). split; lra. Qed.

(** A procedure packs some items and leaves the others to a packer, or does not apply. *)
Definition packer := Q -> Q -> list item -> layout.
Definition procedure := packer -> Q -> Q -> list item -> option layout.

Definition packs_fewer (go : packer) (n : nat) : Prop :=
  forall u v T, (length T < n)%nat -> condition u v T -> packs u v (go u v T) T.

(** What is known once P1 applies in neither direction. *)
Definition under_half (u v : Q) (T : list item) : Prop :=
  (forall i, In i T -> 2 * w i < u /\ 2 * h i < v) /\ 2 * area_of T <= u * v.

Lemma under_half_transposed u v T : under_half u v T -> under_half v u (transpose T).
Proof. intros [? ?]. split; [apply every_transpose; each|arith]. Qed.

Lemma shorter (S R T : list item) : Permutation T (S ++ R) -> S <> [] -> (length R < length T)%nat.
Proof. intros ->%Permutation_length. rewrite app_length. destruct S; [easy|cbn; lia]. Qed.
