; steinberg-hung-item (Section 2, Theorem 1 and Corollary 1)
; To prove: 2*(wBeside*(v - h) + reach*h) <= u*v - (2*wBeside - u)*(2*h - v)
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
(declare-const h Real) (assert (>= h 0.0)) ; the item's height
(declare-const reach Real) (assert (>= reach 0.0)) ; from the box's right side to the item's left edge
(declare-const wBeside Real) (assert (>= wBeside 0.0)) ; the width of the stack just above the item's lower edge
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
; wHung <= u/2   [shown in steinberg-stack-and-hang]
(assert (<= wHung (/ u 2.0)))
; wRest <= u - wHung   [shown in steinberg-stack-and-hang]
(assert (<= wRest (- u wHung)))
; hRest <= v - hStack   [shown in steinberg-stack-and-hang]
(assert (<= hRest (- v hStack)))
; 2*SRest <= (u - wHung)*(v - hStack) - pos(2*wRest - (u - wHung))*pos(2*hRest - (v - hStack))   [shown in steinberg-stack-and-hang]
(assert (<= (* 2.0 SRest) (- (* (- u wHung) (- v hStack)) (* (maximum (- (* 2.0 wRest) (- u wHung)) 0.0) (maximum (- (* 2.0 hRest) (- v hStack)) 0.0)))))
; h > 0 and h <= hNarrow   [fact selection]
(assert (and (> h 0.0) (<= h hNarrow)))
; wBeside >= u/2 and wBeside <= wMax   [fact selection]
(assert (and (>= wBeside (/ u 2.0)) (<= wBeside wMax)))
; AStack >= wBeside*(v - h)   [fact area-by-sides]
(assert (>= AStack (* wBeside (- v h))))
; AHung >= reach*h   [fact area-by-sides]
(assert (>= AHung (* reach h)))

; To prove: 2*(wBeside*(v - h) + reach*h) <= u*v - (2*wBeside - u)*(2*h - v)
(assert (not (<= (* 2.0 (+ (* wBeside (- v h)) (* reach h))) (- (* u v) (* (- (* 2.0 wBeside) u) (- (* 2.0 h) v))))))
(check-sat)
