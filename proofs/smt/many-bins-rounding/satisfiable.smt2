; many-bins-rounding (The constant k)
; All lines can hold together, so no proof here is vacuous.
(set-logic QF_NRA)
(set-info :status sat)
(define-fun minimum ((p Real) (q Real)) Real (ite (<= p q) p q))
(define-fun maximum ((p Real) (q Real)) Real (ite (>= p q) p q))

(declare-const S Real) (assert (>= S 0.0)) ; the total height of the shelves
(declare-const tall Real) (assert (>= tall 0.0)) ; how many are higher than 1/9
(declare-const size Real) (assert (>= size 0.0)) ; the size of a group
(declare-const groups Real) (assert (>= groups 0.0)) ; how many groups there are
(declare-const D Real) (assert (>= D 0.0)) ; the shelves' weight under the rounded dual
(declare-const LP Real) (assert (>= LP 0.0)) ; the program's value
(declare-const bins Real) (assert (>= bins 0.0)) ; the number of bins used

; tall/9 <= S   [fact parts]
(assert (<= (/ tall 9.0) S))
; (groups - 1)*size < tall   [fact parts]
(assert (< (* (- groups 1.0) size) tall))
; S/14 < size and size <= S/14 + 1   [fact choice]
(assert (and (< (/ S 14.0) size) (<= size (+ (/ S 14.0) 1.0))))
; groups < 127   [shown in many-bins-groups]
(assert (< groups 127.0))
; LP <= (1 + 1/200)*(D + tall/5040)   [fact lp-duality]
(assert (<= LP (* (+ 1.0 (/ 1.0 200.0)) (+ D (/ tall 5040.0)))))
; bins <= size + LP + 125 or 8/9*(bins - 1) <= S   [fact greedy]
(assert (or (<= bins (+ (+ size LP) 125.0)) (<= (* (/ 8.0 9.0) (- bins 1.0)) S)))
; bins <= max(9/8*S + 1, 27/25*max(S, D) + 126)   [shown in many-bins-rounding]
(assert (<= bins (maximum (+ (* (/ 9.0 8.0) S) 1.0) (+ (* (/ 27.0 25.0) (maximum S D)) 126.0))))
(check-sat)
