; many-bins-groups (The constant k)
; To prove: groups < 127
(set-logic QF_NRA)
(set-info :status unsat)
(define-fun minimum ((p Real) (q Real)) Real (ite (<= p q) p q))
(define-fun maximum ((p Real) (q Real)) Real (ite (>= p q) p q))

(declare-const S Real) (assert (>= S 0.0)) ; the total height of the shelves
(declare-const tall Real) (assert (>= tall 0.0)) ; how many are higher than 1/9
(declare-const size Real) (assert (>= size 0.0)) ; the size of a group
(declare-const groups Real) (assert (>= groups 0.0)) ; how many groups there are

; tall/9 <= S   [fact parts]
(assert (<= (/ tall 9.0) S))
; (groups - 1)*size < tall   [fact parts]
(assert (< (* (- groups 1.0) size) tall))
; S/14 < size and size <= S/14 + 1   [fact choice]
(assert (and (< (/ S 14.0) size) (<= size (+ (/ S 14.0) 1.0))))

; To prove: groups < 127
(assert (not (< groups 127.0)))
(check-sat)
