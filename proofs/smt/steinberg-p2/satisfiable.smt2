; steinberg-p2 (Section 2, Theorem 1)
; All lines can hold together, so no proof here is vacuous.
(set-logic QF_NRA)
(set-info :status sat)
(define-fun minimum ((p Real) (q Real)) Real (ite (<= p q) p q))
(define-fun maximum ((p Real) (q Real)) Real (ite (>= p q) p q))

(declare-const u Real) (assert (>= u 0.0)) ; the width of the box
(declare-const v Real) (assert (>= v 0.0)) ; the height of the box
(declare-const S Real) (assert (>= S 0.0)) ; the area of the items
(declare-const wMax Real) (assert (>= wMax 0.0)) ; their greatest width
(declare-const hMax Real) (assert (>= hMax 0.0)) ; their greatest height
(declare-const w1 Real) (assert (>= w1 0.0)) ; the width of the wider of the two
(declare-const h1 Real) (assert (>= h1 0.0)) ; its height
(declare-const w2 Real) (assert (>= w2 0.0)) ; the width of the other
(declare-const h2 Real) (assert (>= h2 0.0)) ; its height
(declare-const wRest Real) (assert (>= wRest 0.0)) ; the greatest width among the items that remain
(declare-const hRest Real) (assert (>= hRest 0.0)) ; their greatest height
(define-fun SRest () Real (- (- S (* w1 h1)) (* w2 h2)))

; wMax <= u   [a precondition of theorem-1]
(assert (<= wMax u))
; hMax <= v   [a precondition of theorem-1]
(assert (<= hMax v))
; 2*S <= u*v - pos(2*wMax - u)*pos(2*hMax - v)   [a precondition of theorem-1]
(assert (<= (* 2.0 S) (- (* u v) (* (maximum (- (* 2.0 wMax) u) 0.0) (maximum (- (* 2.0 hMax) v) 0.0)))))
; wMax < u/2 and hMax < v/2   [fact choice]
(assert (and (< wMax (/ u 2.0)) (< hMax (/ v 2.0))))
; w1 >= w2 and w2 >= u/4 and min(h1, h2) >= v/4   [fact choice]
(assert (and (and (>= w1 w2) (>= w2 (/ u 4.0))) (>= (minimum h1 h2) (/ v 4.0))))
; 2*SRest <= (u - w1)*v   [fact choice]
(assert (<= (* 2.0 SRest) (* (- u w1) v)))
; max(w1, wRest) <= wMax   [fact selection]
(assert (<= (maximum w1 wRest) wMax))
; max(max(h1, h2), hRest) <= hMax   [fact selection]
(assert (<= (maximum (maximum h1 h2) hRest) hMax))
; h1 + h2 <= v   [shown in steinberg-p2]
(assert (<= (+ h1 h2) v))
; wRest <= u - w1   [shown in steinberg-p2]
(assert (<= wRest (- u w1)))
; hRest <= v   [shown in steinberg-p2]
(assert (<= hRest v))
; 2*SRest <= (u - w1)*v - pos(2*wRest - (u - w1))*pos(2*hRest - v)   [shown in steinberg-p2]
(assert (<= (* 2.0 SRest) (- (* (- u w1) v) (* (maximum (- (* 2.0 wRest) (- u w1)) 0.0) (maximum (- (* 2.0 hRest) v) 0.0)))))
(check-sat)
