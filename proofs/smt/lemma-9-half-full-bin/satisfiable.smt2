; lemma-9-half-full-bin (Section 5, after step 4)
; All lines can hold together, so no proof here is vacuous.
(set-logic QF_NRA)
(set-info :status sat)
(define-fun minimum ((p Real) (q Real)) Real (ite (<= p q) p q))
(define-fun maximum ((p Real) (q Real)) Real (ite (>= p q) p q))

(declare-const A Real) (assert (>= A 0.0)) ; the area in the bin
(declare-const wOther Real) (assert (>= wOther 0.0)) ; its greatest width, a big item aside
(declare-const hOther Real) (assert (>= hOther 0.0)) ; its greatest height, a big item aside

; A <= 1/2   [fact bin-rule]
(assert (<= A (/ 1.0 2.0)))
; wOther <= 1/2 or hOther <= 1/2   [fact bin-rule]
(assert (or (<= wOther (/ 1.0 2.0)) (<= hOther (/ 1.0 2.0))))
; A <= 1/2   [shown in lemma-9-half-full-bin]
(assert (<= A (/ 1.0 2.0)))
; min(wOther, hOther) <= 1/2   [shown in lemma-9-half-full-bin]
(assert (<= (minimum wOther hOther) (/ 1.0 2.0)))
(check-sat)
