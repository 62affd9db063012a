; printed-antiderivative (Section 4.2, before Lemma 3)
; To prove: f(1/2) = 1/4 - eps/2
(set-logic QF_NRA)
(set-info :status unsat)
(define-fun minimum ((p Real) (q Real)) Real (ite (<= p q) p q))
(define-fun maximum ((p Real) (q Real)) Real (ite (>= p q) p q))

(declare-const eps Real) (assert (>= eps 0.0)) ; ε
(declare-const x Real) (assert (>= x 0.0)) ; a point

; (2 - (2*eps + 1)*2/(2*x + 1))/4 = f(x)   [shown in printed-antiderivative]
(assert (= (/ (- 2.0 (/ (* (+ (* 2.0 eps) 1.0) 2.0) (+ (* 2.0 x) 1.0))) 4.0) (/ (- x eps) (+ 1.0 (* 2.0 x)))))

; To prove: f(1/2) = 1/4 - eps/2
(assert (not (= (/ (- (/ 1.0 2.0) eps) (+ 1.0 (* 2.0 (/ 1.0 2.0)))) (- (/ 1.0 4.0) (/ eps 2.0)))))
(check-sat)
