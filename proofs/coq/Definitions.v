(** * What the theorems speak of

    Every main theorem is stated in these terms. The paper's bin is the box with u = v = 1. *)

From Coq Require Export List Permutation QArith.
Export ListNotations.

(** A side is a positive rational. *)
Record side := { numerator : positive; denominator : positive }.
Definition value (s : side) : Q := Zpos (numerator s) # denominator s.

(** The tag only tells equal rectangles apart. No theorem needs tags to differ. *)
Record item := { tag : N; across : side; up : side }.
Definition w (i : item) : Q := value (across i).
Definition h (i : item) : Q := value (up i).
Definition area (i : item) : Q := w i * h i.

(** An item with its bottom left corner at (px, py). It is never turned. *)
Record placement := { what :> item; px : Q; py : Q }.
Notation layout := (list placement).
Notation items_of := (map what).

Definition inside (u v : Q) (p : placement) : Prop :=
  0 <= px p /\ px p + w p <= u /\ 0 <= py p /\ py p + h p <= v.

(** The interiors do not meet: one lies wholly left of the other, or wholly below it. *)
Definition apart (p q : placement) : Prop :=
  px p + w p <= px q \/ px q + w q <= px p \/ py p + h p <= py q \/ py q + h q <= py p.

Notation every P l := (forall x, In x l -> P x).

(** Each entry is related to each later one. *)
Fixpoint pairwise {X} (R : X -> X -> Prop) (l : list X) : Prop :=
  match l with
  | [] => True
  | x :: later => every (R x) later /\ pairwise R later
  end.

Definition valid (u v : Q) (L : layout) : Prop := every (inside u v) L /\ pairwise apart L.

(** One box holds exactly the items T. *)
Definition packs (u v : Q) (L : layout) (T : list item) : Prop :=
  valid u v L /\ Permutation (items_of L) T.

(** The bins together hold exactly the items T. *)
Definition packing (u v : Q) (bins : list layout) (T : list item) : Prop :=
  every (valid u v) bins /\ Permutation (flat_map items_of bins) T.

(** OPT(T) <= l. *)
Definition fits (u v : Q) (T : list item) (l : nat) : Prop :=
  exists bins, packing u v bins T /\ (length bins <= l)%nat.

Fixpoint sum {X} (f : X -> Q) (l : list X) : Q :=
  match l with
  | [] => 0
  | x :: later => f x + sum f later
  end.

(** The paper's A(T), w(T) and h(T). *)
Notation area_of := (sum area).
Notation width_of := (sum w).
Notation height_of := (sum h).
