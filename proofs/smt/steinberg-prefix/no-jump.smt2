; steinberg-prefix (Section 2, Theorem 1)
; To prove: Z < S - u*v/4 => Z + w*h <= 3*u*v/8
(set-logic QF_NRA)
(set-info :status unsat)
(define-fun minimum ((p Real) (q Real)) Real (ite (<= p q) p q))
(define-fun maximum ((p Real) (q Real)) Real (ite (>= p q) p q))

(declare-const u Real) (assert (>= u 0.0)) ; the width of the box
(declare-const v Real) (assert (>= v 0.0)) ; the height of the box
(declare-const S Real) (assert (>= S 0.0)) ; the area of the items
(declare-const wMax Real) (assert (>= wMax 0.0)) ; their greatest width
(declare-const hMax Real) (assert (>= hMax 0.0)) ; their greatest height
(declare-const Z Real) (assert (>= Z 0.0)) ; the area of a prefix
(declare-const w Real) (assert (>= w 0.0)) ; the next item's width
(declare-const h Real) (assert (>= h 0.0)) ; its height

; wMax <= u   [a precondition of theorem-1]
(assert (<= wMax u))
; hMax <= v   [a precondition of theorem-1]
(assert (<= hMax v))
; 2*S <= u*v - pos(2*wMax - u)*pos(2*hMax - v)   [a precondition of theorem-1]
(assert (<= (* 2.0 S) (- (* u v) (* (maximum (- (* 2.0 wMax) u) 0.0) (maximum (- (* 2.0 hMax) v) 0.0)))))
; wMax < u/2 and hMax < v/2   [fact choice]
(assert (and (< wMax (/ u 2.0)) (< hMax (/ v 2.0))))
; w <= u/4   [fact choice]
(assert (<= w (/ u 4.0)))
; h <= hMax   [fact selection]
(assert (<= h hMax))
; wMax*hMax <= 3*u*v/8   [shown in steinberg-prefix]
(assert (<= (* wMax hMax) (/ (* (* 3.0 u) v) 8.0)))

; To prove: Z < S - u*v/4 => Z + w*h <= 3*u*v/8
(assert (not (=> (< Z (- S (/ (* u v) 4.0))) (<= (+ Z (* w h)) (/ (* (* 3.0 u) v) 8.0)))))
(check-sat)
