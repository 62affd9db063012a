(** * A scale given as a table of steps

    It is dual feasible if no row of steps is worth more than 1: an unbounded knapsack. A search lists the
    best rows. Only the check of that list is proved, and so the search needs no proof. *)

From Packproof Require Export Foundation.Scales.

(** Steps and rows are pairs of a length and a value. *)
Definition step_value (table : list (Q * Q)) (x : Q) : Q :=
  max_of (fun step => if fst step <=? x then snd step else 0) table.

Definition matched (rows : list (Q * Q)) (len value : Q) : Prop :=
  exists row, In row rows /\ fst row <= len /\ value <= snd row.

Fixpoint from_value (value : Q) (rows : list (Q * Q)) : list (Q * Q) :=
  match rows with
  | row :: later => if snd row <? value then from_value value later else rows
  | [] => []
  end.

(** Each of the shorter rows with the step added is too long, or is matched. One pass does it, as both lists rise. *)
Fixpoint absorbs (step : Q * Q) (shorter rows : list (Q * Q)) : bool :=
  match shorter with
  | [] => true
  | row :: later =>
      let (len, value) := (fst row + fst step, snd row + snd step) in
      if 1 <? len then absorbs step later rows
      else match from_value value rows with
           | (better :: _) as rest => if (fst better <=? len) && (value <=? snd better) then absorbs step later rest else false
           | [] => false
           end
  end.

Definition bounds_all_rows (table rows : list (Q * Q)) : bool :=
  existsb (fun row => (fst row <=? 0) && (0 <=? snd row)) rows &&
  forallb (fun row => snd row <=? 1) rows &&
  forallb (fun step => absorbs step rows rows) table.

Lemma from_value_within value rows : incl (from_value value rows) rows.
Proof. induction rows; cbn; cases; auto with datatypes. Qed.

Lemma absorbs_spec step all shorter : forall rows, incl rows all -> absorbs step shorter rows = true ->
  forall row, In row shorter -> fst row + fst step <= 1 -> matched all (fst row + fst step) (snd row + snd step).
Proof.
  induction shorter as [|first later IH]; [easy|]. cbn [absorbs]. intros rows Hrows Habsorbs row Hrow Hfits.
  destruct (1 <? _) eqn:Hlong; [destruct Hrow as [->|]; [tests; lra|eauto]|].
  pose proof (incl_tran (from_value_within (snd first + snd step) rows) Hrows) as Hrest.
  destruct (from_value _ rows) as [|better rest]; [easy|]. destruct (_ && _) eqn:Hbetter; [|easy].
  destruct Hrow as [->|]; [|eauto]. tests. exists better. auto with datatypes.
Qed.

Lemma steps_are_dual_feasible table rows : bounds_all_rows table rows = true -> dual_feasible (step_value table).
Proof.
  intros [[Hempty Hvalues]%andb_true_iff Hclosed]%andb_true_iff. rewrite forallb_forall in Hvalues, Hclosed.
  apply (by_invariant _ (matched rows)).
  - intros. apply max_nonneg.
  - apply existsb_exists in Hempty as (row & ? & ?). tests. now exists row.
  - intros x len value ? ? ? (row & Hrow & ? & ?).
    destruct (Qlt_le_dec 0 (step_value table x)) as [Hpositive|]; [|exists row; split; [auto|lra]].
    destruct (max_attained _ _ Hpositive) as (step & Hstep%Hclosed & E). fold (step_value table x) in E.
    rewrite E in *. destruct (fst step <=? x) eqn:?; [tests|lra].
    destruct (absorbs_spec step rows rows rows (incl_refl _) Hstep row Hrow) as (better & ? & ? & ?); [lra|].
    exists better. split; [auto|lra].
  - intros len value _ (row & ?%Hvalues & _ & ?). tests. lra.
Qed.

(** ** The search, in whole numbers *)

Local Open Scope Z_scope.

Fixpoint merge (a : list (Z * Z)) : list (Z * Z) -> list (Z * Z) :=
  fix with_a b :=
    match a, b with
    | [], _ => b
    | _, [] => a
    | x :: a', y :: b' => if fst x <=? fst y then x :: merge a' b else y :: with_a b'
    end.

Fixpoint improving (best : Z) (rows : list (Z * Z)) : list (Z * Z) :=
  match rows with
  | [] => []
  | row :: later => if best <? snd row then row :: improving (snd row) later else improving best later
  end.

(** Adds the step once, twice, four times and so on, which makes every multiple of it. *)
Fixpoint with_multiples (doublings : nat) (whole len value : Z) (rows : list (Z * Z)) : list (Z * Z) :=
  match doublings with
  | S fewer =>
      if whole <? len then rows
      else let longer := filter (fun row => fst row <=? whole) (map (fun row => (fst row + len, snd row + value)) rows) in
           with_multiples fewer whole (2 * len) (2 * value) (improving (-1) (merge rows longer))
  | O => rows
  end.

Definition best_rows (table : list (Q * Q)) : list (Q * Q) :=
  let common (part : Q * Q -> Q) := Z.to_pos (fold_right (fun step => Z.lcm (Zpos (Qden (part step)))) 1 table) in
  let (length_unit, value_unit) := (common fst, common snd) in
  let whole (unit : positive) (x : Q) := Qnum x * (Zpos unit / Zpos (Qden x)) in
  let add rows step := with_multiples (Pos.size_nat length_unit) (Zpos length_unit)
                         (whole length_unit (fst step)) (whole value_unit (snd step)) rows in
  map (fun row => (fst row # length_unit, snd row # value_unit)) (fold_left add table [(0, 0)]).
