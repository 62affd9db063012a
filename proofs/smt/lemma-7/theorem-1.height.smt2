; lemma-7 (Section 4.2, Lemma 7)
; To prove: hMax <= 1 - hW
(set-logic QF_NRA)
(set-info :status unsat)
(define-fun minimum ((p Real) (q Real)) Real (ite (<= p q) p q))
(define-fun maximum ((p Real) (q Real)) Real (ite (>= p q) p q))

(declare-const hW Real) (assert (>= hW 0.0)) ; the height of the stack
(declare-const A Real) (assert (>= A 0.0)) ; the area of the other items
(declare-const wMax Real) (assert (>= wMax 0.0)) ; their greatest width
(declare-const hMax Real) (assert (>= hMax 0.0)) ; their greatest height

; wMax <= 1/2   [a precondition of lemma-7]
(assert (<= wMax (/ 1.0 2.0)))
; hMax <= 1 - hW   [a precondition of lemma-7]
(assert (<= hMax (- 1.0 hW)))
; A <= 1/2 - hW/2   [a precondition of lemma-7]
(assert (<= A (- (/ 1.0 2.0) (/ hW 2.0))))
; wMax <= 1   [shown in lemma-7]
(assert (<= wMax 1.0))

; To prove: hMax <= 1 - hW
(assert (not (<= hMax (- 1.0 hW))))
(check-sat)
