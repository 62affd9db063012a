; steinberg-pair (Section 2, Theorem 1)
; All lines can hold together, so no proof here is vacuous.
(set-logic QF_NRA)
(set-info :status sat)
(define-fun minimum ((p Real) (q Real)) Real (ite (<= p q) p q))
(define-fun maximum ((p Real) (q Real)) Real (ite (>= p q) p q))

(declare-const S Real) (assert (>= S 0.0)) ; the area of all items
(declare-const w1 Real) (assert (>= w1 0.0)) ; the wider item's width
(declare-const h1 Real) (assert (>= h1 0.0)) ; its height
(declare-const w2 Real) (assert (>= w2 0.0)) ; the other's width
(declare-const h2 Real) (assert (>= h2 0.0)) ; its height

; S <= 1/2   [fact choice]
(assert (<= S (/ 1.0 2.0)))
; w1 >= w2 and w2 >= 1/4 and min(h1, h2) >= 1/4   [fact choice]
(assert (and (and (>= w1 w2) (>= w2 (/ 1.0 4.0))) (>= (minimum h1 h2) (/ 1.0 4.0))))
; w1 <= max(h1, h2)   [fact choice]
(assert (<= w1 (maximum h1 h2)))
; 2*(S - w1*h1 - w2*h2) <= (1 - w1)*1   [shown in steinberg-pair]
(assert (<= (* 2.0 (- (- S (* w1 h1)) (* w2 h2))) (* (- 1.0 w1) 1.0)))
(check-sat)
