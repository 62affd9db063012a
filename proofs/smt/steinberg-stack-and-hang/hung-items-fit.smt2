; steinberg-stack-and-hang (Section 2, Theorem 1 and Corollary 1)
; To prove: wHung <= u/2
(set-logic QF_NRA)
(set-info :status unsat)
(define-fun minimum ((p Real) (q Real)) Real (ite (<= p q) p q))
(define-fun maximum ((p Real) (q Real)) Real (ite (>= p q) p q))

(declare-const u Real) (assert (>= u 0.0)) ; the width of the box
(declare-const v Real) (assert (>= v 0.0)) ; the height of the box
(declare-const S Real) (assert (>= S 0.0)) ; the area of the items
(declare-const wMax Real) (assert (>= wMax 0.0)) ; their greatest width
(declare-const hNarrow Real) (assert (>= hNarrow 0.0)) ; the greatest height among the items narrower than u/2
(declare-const hStack Real) (assert (>= hStack 0.0)) ; the height of the stack
(declare-const AStack Real) (assert (>= AStack 0.0)) ; its area
(declare-const wHung Real) (assert (>= wHung 0.0)) ; the width of the hung items
(declare-const AHung Real) (assert (>= AHung 0.0)) ; their area
(declare-const wRest Real) (assert (>= wRest 0.0)) ; the greatest width among the items that remain
(declare-const hRest Real) (assert (>= hRest 0.0)) ; their greatest height
(define-fun SRest () Real (- (- S AStack) AHung))

; wMax >= u/2 and u > 0   [a precondition of steinberg-stack-and-hang]
(assert (and (>= wMax (/ u 2.0)) (> u 0.0)))
; wMax <= u   [a precondition of steinberg-stack-and-hang]
(assert (<= wMax u))
; hNarrow <= v   [a precondition of steinberg-stack-and-hang]
(assert (<= hNarrow v))
; 2*S <= u*v - pos(2*wMax - u)*pos(2*hNarrow - v)   [a precondition of steinberg-stack-and-hang]
(assert (<= (* 2.0 S) (- (* u v) (* (maximum (- (* 2.0 wMax) u) 0.0) (maximum (- (* 2.0 hNarrow) v) 0.0)))))
; SRest >= 0   [fact parts]
(assert (>= SRest 0.0))
; wHung = 0 => AHung = 0   [fact parts]
(assert (=> (= wHung 0.0) (= AHung 0.0)))
; AStack >= hStack*u/2   [fact area-by-sides]
(assert (>= AStack (/ (* hStack u) 2.0)))
; wHung > 0 => AHung > wHung*(v - hStack) and AHung <= wHung*v   [fact area-by-sides]
(assert (=> (> wHung 0.0) (and (> AHung (* wHung (- v hStack))) (<= AHung (* wHung v)))))
; wRest <= u/2   [fact selection]
(assert (<= wRest (/ u 2.0)))
; hRest <= pos(v - hStack)   [fact selection]
(assert (<= hRest (maximum (- v hStack) 0.0)))
; hStack <= v   [shown in steinberg-stack-and-hang]
(assert (<= hStack v))

; To prove: wHung <= u/2
(assert (not (<= wHung (/ u 2.0))))
(check-sat)
