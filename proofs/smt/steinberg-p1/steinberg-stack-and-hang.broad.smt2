; steinberg-p1 (Section 2, Theorem 1)
; To prove: wMax >= u/2 and u > 0
(set-logic QF_NRA)
(set-info :status unsat)
(define-fun minimum ((p Real) (q Real)) Real (ite (<= p q) p q))
(define-fun maximum ((p Real) (q Real)) Real (ite (>= p q) p q))

(declare-const u Real) (assert (>= u 0.0)) ; the width of the box
(declare-const v Real) (assert (>= v 0.0)) ; the height of the box
(declare-const S Real) (assert (>= S 0.0)) ; the area of the items
(declare-const wMax Real) (assert (>= wMax 0.0)) ; their greatest width
(declare-const hMax Real) (assert (>= hMax 0.0)) ; their greatest height
(declare-const hNarrow Real) (assert (>= hNarrow 0.0)) ; the greatest height among the items narrower than u/2

; wMax <= u   [a precondition of theorem-1]
(assert (<= wMax u))
; hMax <= v   [a precondition of theorem-1]
(assert (<= hMax v))
; 2*S <= u*v - pos(2*wMax - u)*pos(2*hMax - v)   [a precondition of theorem-1]
(assert (<= (* 2.0 S) (- (* u v) (* (maximum (- (* 2.0 wMax) u) 0.0) (maximum (- (* 2.0 hMax) v) 0.0)))))
; wMax >= u/2 and u > 0   [fact choice]
(assert (and (>= wMax (/ u 2.0)) (> u 0.0)))
; hNarrow <= hMax   [fact selection]
(assert (<= hNarrow hMax))

; To prove: wMax >= u/2 and u > 0
(assert (not (and (>= wMax (/ u 2.0)) (> u 0.0))))
(check-sat)
