; corollary-1-no-big-item (Section 2, Corollary 1)
; To prove: 2*A <= 1*1 - pos(2*wMax - 1)*pos(2*hMax - 1)
(set-logic QF_NRA)
(set-info :status unsat)
(define-fun minimum ((p Real) (q Real)) Real (ite (<= p q) p q))
(define-fun maximum ((p Real) (q Real)) Real (ite (>= p q) p q))

(declare-const A Real) (assert (>= A 0.0)) ; the area of the items
(declare-const hOther Real) (assert (>= hOther 0.0)) ; the greatest height among those that are not big
(declare-const wMax Real) (assert (>= wMax 0.0)) ; the greatest width of all
(declare-const hMax Real) (assert (>= hMax 0.0)) ; the greatest height of all

; A <= 1/2   [a precondition of corollary-1]
(assert (<= A (/ 1.0 2.0)))
; hOther <= 1/2   [a precondition of corollary-1]
(assert (<= hOther (/ 1.0 2.0)))
; wMax <= 1   [fact selection]
(assert (<= wMax 1.0))
; hMax > hOther => wMax > 1/2   [fact selection]
(assert (=> (> hMax hOther) (> wMax (/ 1.0 2.0))))
; hMax <= 1/2   [the case corollary-1-no-big-item]
(assert (<= hMax (/ 1.0 2.0)))
; wMax <= 1   [shown in corollary-1-no-big-item]
(assert (<= wMax 1.0))
; hMax <= 1   [shown in corollary-1-no-big-item]
(assert (<= hMax 1.0))

; To prove: 2*A <= 1*1 - pos(2*wMax - 1)*pos(2*hMax - 1)
(assert (not (<= (* 2.0 A) (- (* 1.0 1.0) (* (maximum (- (* 2.0 wMax) 1.0) 0.0) (maximum (- (* 2.0 hMax) 1.0) 0.0))))))
(check-sat)
