; steinberg-p3 (Section 2, Theorem 1)
; To prove: 2*(S - Z) <= (u - cut)*v - pos(2*wRest - (u - cut))*pos(2*hRest - v)
(set-logic QF_NRA)
(set-info :status unsat)
(define-fun minimum ((p Real) (q Real)) Real (ite (<= p q) p q))
(define-fun maximum ((p Real) (q Real)) Real (ite (>= p q) p q))

(declare-const u Real) (assert (>= u 0.0)) ; the width of the box
(declare-const v Real) (assert (>= v 0.0)) ; the height of the box
(declare-const S Real) (assert (>= S 0.0)) ; the area of the items
(declare-const wMax Real) (assert (>= wMax 0.0)) ; their greatest width
(declare-const hMax Real) (assert (>= hMax 0.0)) ; their greatest height
(declare-const Z Real) (assert (>= Z 0.0)) ; the area of the widest items, which go left of the cut
(declare-const hFront Real) (assert (>= hFront 0.0)) ; their greatest height
(declare-const wRest Real) (assert (>= wRest 0.0)) ; the greatest width among the items that remain
(declare-const hRest Real) (assert (>= hRest 0.0)) ; their greatest height
(define-fun cut () Real (maximum (/ u 2.0) (/ (* 2.0 Z) v)))

; wMax <= u   [a precondition of theorem-1]
(assert (<= wMax u))
; hMax <= v   [a precondition of theorem-1]
(assert (<= hMax v))
; 2*S <= u*v - pos(2*wMax - u)*pos(2*hMax - v)   [a precondition of theorem-1]
(assert (<= (* 2.0 S) (- (* u v) (* (maximum (- (* 2.0 wMax) u) 0.0) (maximum (- (* 2.0 hMax) v) 0.0)))))
; wMax < u/2 and hMax < v/2   [fact choice]
(assert (and (< wMax (/ u 2.0)) (< hMax (/ v 2.0))))
; S - u*v/4 <= Z and Z <= 3*u*v/8   [fact choice]
(assert (and (<= (- S (/ (* u v) 4.0)) Z) (<= Z (/ (* (* 3.0 u) v) 8.0))))
; wRest <= u/4   [fact choice]
(assert (<= wRest (/ u 4.0)))
; hFront <= hMax   [fact selection]
(assert (<= hFront hMax))
; hRest <= hMax   [fact selection]
(assert (<= hRest hMax))
; wMax <= cut   [shown in steinberg-p3]
(assert (<= wMax cut))
; hFront <= v   [shown in steinberg-p3]
(assert (<= hFront v))
; 2*Z <= cut*v - pos(2*wMax - cut)*pos(2*hFront - v)   [shown in steinberg-p3]
(assert (<= (* 2.0 Z) (- (* cut v) (* (maximum (- (* 2.0 wMax) cut) 0.0) (maximum (- (* 2.0 hFront) v) 0.0)))))
; wRest <= u - cut   [shown in steinberg-p3]
(assert (<= wRest (- u cut)))
; hRest <= v   [shown in steinberg-p3]
(assert (<= hRest v))

; To prove: 2*(S - Z) <= (u - cut)*v - pos(2*wRest - (u - cut))*pos(2*hRest - v)
(assert (not (<= (* 2.0 (- S Z)) (- (* (- u cut) v) (* (maximum (- (* 2.0 wRest) (- u cut)) 0.0) (maximum (- (* 2.0 hRest) v) 0.0))))))
(check-sat)
