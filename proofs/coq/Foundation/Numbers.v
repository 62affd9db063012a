(** * Comparisons, sums and maxima of rationals *)

From Coq Require Export Bool Lia Lqa.
From Packproof Require Export Definitions.

Definition less (a b : Q) : bool := negb (Qle_bool b a).
Infix "<=?" := Qle_bool : Q_scope.
Infix "<?" := less : Q_scope.

Lemma le_true a b : (a <=? b) = true <-> a <= b.
Proof. apply Qle_bool_iff. Qed.

Lemma le_false a b : (a <=? b) = false <-> b < a.
Proof. rewrite <- not_true_iff_false, le_true. lra. Qed.

Lemma less_true a b : (a <? b) = true <-> a < b.
Proof. unfold less. rewrite negb_true_iff. apply le_false. Qed.

Lemma less_false a b : (a <? b) = false <-> b <= a.
Proof. unfold less. rewrite negb_false_iff. apply le_true. Qed.

Global Opaque less.
Arguments Qle_bool : simpl never.

(** Definitions that the tactics may see through. *)
Create HintDb plain.

(** Turns the outcomes of tests into inequalities. *)
Ltac tests :=
  repeat match goal with
  | H : _ /\ _ |- _ => generalize H; clear H; intros [? ?]
  | H : (_ <=? _) = true |- _ => apply le_true in H
  | H : (_ <=? _) = false |- _ => apply le_false in H
  | H : (_ <? _) = true |- _ => apply less_true in H
  | H : (_ <? _) = false |- _ => apply less_false in H
  | H : negb _ = true |- _ => apply negb_true_iff in H
  | H : negb _ = false |- _ => apply negb_false_iff in H
  | H : _ && _ = true |- _ => apply andb_true_iff in H
  | H : _ || _ = false |- _ => apply orb_false_iff in H
  | H : _ && _ = false |- _ => apply andb_false_iff in H; destruct H
  | H : _ || _ = true |- _ => apply orb_true_iff in H; destruct H
  | |- (_ <=? _) = true => apply le_true
  | |- (_ <=? _) = false => apply le_false
  | |- (_ <? _) = true => apply less_true
  | |- (_ <? _) = false => apply less_false
  | |- negb _ = true => apply negb_true_iff
  | |- _ && _ = true => apply andb_true_iff; split
  end.

(** Splits on every test, innermost first. *)
Ltac split_on b := lazymatch b with context [if _ then _ else _] => fail | _ => destruct b eqn:? end.
Ltac cases :=
  repeat match goal with
  | |- context [if ?b then _ else _] => split_on b
  | H : context [if ?b then _ else _] |- _ => split_on b
  end; tests.

Definition greater (a b : Q) : Q := if a <=? b then b else a.

Lemma greater_spec a b : (a <= b /\ greater a b == b) \/ (b <= a /\ greater a b == a).
Proof. unfold greater. cases; lra. Qed.

Section Sums.
  Context {X : Type}.
  Implicit Types (f g : X -> Q) (l m : list X).

  Lemma sum_nil f : sum f [] == 0.
  Proof. reflexivity. Qed.

  Lemma sum_cons f x l : sum f (x :: l) == f x + sum f l.
  Proof. reflexivity. Qed.

  Lemma sum_app f l m : sum f (l ++ m) == sum f l + sum f m.
  Proof. induction l; cbn; lra. Qed.

  Lemma sum_perm f l m : Permutation l m -> sum f l == sum f m.
  Proof. induction 1; cbn; lra. Qed.

  Lemma sum_le f g l : (forall x, In x l -> f x <= g x) -> sum f l <= sum g l.
  Proof. induction l; cbn; intros H; [lra|]. apply Qplus_le_compat; auto. Qed.

  Lemma sum_eq f g l : (forall x, In x l -> f x == g x) -> sum f l == sum g l.
  Proof. intros H. apply Qle_antisym; apply sum_le; intros x Hx; specialize (H x Hx); lra. Qed.

  Lemma sum_plus f g l : sum (fun x => f x + g x) l == sum f l + sum g l.
  Proof. induction l; cbn; lra. Qed.

  Lemma sum_times c f l : sum (fun x => c * f x) l == c * sum f l.
  Proof. induction l; cbn; lra. Qed.

  Lemma sum_filter f t l : sum f (filter t l) == sum (fun x => if t x then f x else 0) l.
  Proof. induction l; cbn; cases; cbn; lra. Qed.

  Lemma sum_filter_le f s t l :
    (forall x, 0 < f x) -> (forall x, In x l -> s x = true -> t x = true) ->
    sum f (filter s l) <= sum f (filter t l).
  Proof.
    intros Hf H. rewrite !sum_filter. apply sum_le. intros x Hx.
    specialize (Hf x). destruct (s x) eqn:E; [rewrite (H x Hx E)|cases]; lra.
  Qed.

  (** The length of a list, as a rational. *)
  Definition size l : Q := inject_Z (Z.of_nat (length l)).

  Lemma size_sum l : size l == sum (fun _ => 1) l.
  Proof.
    unfold size. induction l; [reflexivity|]. cbn [length sum].
    rewrite Nat2Z.inj_succ, <- Z.add_1_l, inject_Z_plus, IHl. reflexivity.
  Qed.

  Lemma sum_constant c l : sum (fun _ => c) l == size l * c.
  Proof. rewrite size_sum. induction l; cbn; lra. Qed.

  Lemma sum_of_nonneg f l : (forall x, In x l -> 0 <= f x) -> 0 <= sum f l.
  Proof. intros H%(sum_le (fun _ => 0)). rewrite sum_constant in H. lra. Qed.

  (** The greatest value, and 0 if none is positive. *)
  Fixpoint max_of f l : Q :=
    match l with
    | [] => 0
    | x :: later => greater (f x) (max_of f later)
    end.

  Lemma max_nonneg f l : 0 <= max_of f l.
  Proof. induction l; cbn; unfold greater; cases; lra. Qed.

  Lemma max_upper f l x : In x l -> f x <= max_of f l.
  Proof.
    induction l; cbn; [tauto|]. unfold greater.
    intros [->|H]; [|specialize (IHl H)]; cases; lra.
  Qed.

  Lemma max_attained f l : 0 < max_of f l -> exists x, In x l /\ max_of f l = f x.
  Proof.
    induction l; cbn; [lra|]. unfold greater. cases; [|eauto].
    intros H. destruct (IHl H) as (x & ? & ?). eauto.
  Qed.

  Lemma max_least f l c : 0 <= c -> (forall x, In x l -> f x <= c) -> max_of f l <= c.
  Proof. intros Hc. induction l; cbn; unfold greater; intros H; cases; auto. Qed.
End Sums.

Lemma sum_map {X Y} (f : Y -> Q) (g : X -> Y) l : sum f (map g l) = sum (fun x => f (g x)) l.
Proof. induction l; cbn; congruence. Qed.

Lemma sum_flat_map {X Y} (f : Y -> Q) (g : X -> list Y) l :
  sum f (flat_map g l) == sum (fun x => sum f (g x)) l.
Proof. induction l; cbn; [|rewrite sum_app]; lra. Qed.
