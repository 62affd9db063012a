; printed-section-5 (Section 5, before step 1)
; To prove: A <= l*I1
(set-logic QF_NRA)
(set-info :status unsat)
(define-fun minimum ((p Real) (q Real)) Real (ite (<= p q) p q))
(define-fun maximum ((p Real) (q Real)) Real (ite (>= p q) p q))

(declare-const l Real) (assert (>= l 0.0)) ; the optimum, ℓ
(declare-const k Real) (assert (>= k 0.0)) ; the constant k
(declare-const I1 Real) (assert (>= I1 0.0)) ; the area of the fullest bin, I₁*
(declare-const AOthers Real) (assert (>= AOthers 0.0)) ; the area of the other bins
(define-fun eps () Real (/ 1.0 (+ (* 40.0 (* (* k k) k)) 2.0)))
(define-fun half () Real (- (/ 1.0 2.0) eps))
(define-fun A () Real (+ I1 AOthers))
(define-fun spread () Real (+ (+ I1 (* l I1)) (* l (- 1.0 I1))))

; 2 <= l and l < k   [a precondition of printed-section-5]
(assert (and (<= 2.0 l) (< l k)))
; I1 <= 1   [fact bins-hold-area]
(assert (<= I1 1.0))
; AOthers <= (l - 1)*I1   [fact parts]
(assert (<= AOthers (* (- l 1.0) I1)))

; To prove: A <= l*I1
(assert (not (<= A (* l I1))))
(check-sat)
