; printed-profits (Section 5, the area of B₁)
; To prove: (1/eps + 1)*(ALarge - a) + 1 < profit
(set-logic QF_NRA)
(set-info :status unsat)
(define-fun minimum ((p Real) (q Real)) Real (ite (<= p q) p q))
(define-fun maximum ((p Real) (q Real)) Real (ite (>= p q) p q))

(declare-const l Real) (assert (>= l 0.0)) ; the optimum, ℓ
(declare-const k Real) (assert (>= k 0.0)) ; the constant k
(declare-const I1 Real) (assert (>= I1 0.0)) ; the area of the fullest bin, I₁*
(declare-const AOthers Real) (assert (>= AOthers 0.0)) ; the area of the other bins
(declare-const ALarge Real) (assert (>= ALarge 0.0)) ; the area of L₁
(declare-const ATiny Real) (assert (>= ATiny 0.0)) ; the area of the tiny items of I₁*
(declare-const best Real) (assert (>= best 0.0)) ; the greatest profit that fits a bin
(declare-const profit Real) (assert (>= profit 0.0)) ; the profit of B₁
(declare-const a Real) (assert (>= a 0.0)) ; the area of any large item
(define-fun eps () Real (/ 1.0 (+ (* 40.0 (* (* k k) k)) 2.0)))
(define-fun half () Real (- (/ 1.0 2.0) eps))
(define-fun A () Real (+ I1 AOthers))
(define-fun spread () Real (+ (+ I1 (* l I1)) (* l (- 1.0 I1))))
(define-fun accuracy () Real (/ (* eps eps) (+ 1.0 (* 2.0 eps))))
(define-fun planted () Real (+ (* (+ (/ 1.0 eps) 1.0) ALarge) ATiny))

; 2 <= l and l < k   [a precondition of printed-section-5]
(assert (and (<= 2.0 l) (< l k)))
; I1 <= 1   [fact bins-hold-area]
(assert (<= I1 1.0))
; AOthers <= (l - 1)*I1   [fact parts]
(assert (<= AOthers (* (- l 1.0) I1)))
; A <= l*I1   [shown in printed-section-5]
(assert (<= A (* l I1)))
; eps < 1/(16*l) and 6*l*eps <= 1/4   [shown in printed-section-5]
(assert (and (< eps (/ 1.0 (* 16.0 l))) (<= (* (* 6.0 l) eps) (/ 1.0 4.0))))
; ALarge + ATiny = I1   [fact parts]
(assert (= (+ ALarge ATiny) I1))
; best >= planted   [fact parts]
(assert (>= best planted))
; profit >= (1 - accuracy)*best - accuracy   [fact contract]
(assert (>= profit (- (* (- 1.0 accuracy) best) accuracy)))
; a > eps   [fact selection]
(assert (> a eps))
; profit >= (1 - accuracy)*planted - accuracy   [shown in printed-profits]
(assert (>= profit (- (* (- 1.0 accuracy) planted) accuracy)))
; (1 - accuracy)*planted - accuracy >= planted - (1/eps + 2)*accuracy   [shown in printed-profits]
(assert (>= (- (* (- 1.0 accuracy) planted) accuracy) (- planted (* (+ (/ 1.0 eps) 2.0) accuracy))))
; planted - (1/eps + 2)*accuracy = planted - eps   [shown in printed-profits]
(assert (= (- planted (* (+ (/ 1.0 eps) 2.0) accuracy)) (- planted eps)))
; a*(1/eps + 1) > 1 + eps   [shown in printed-profits]
(assert (> (* a (+ (/ 1.0 eps) 1.0)) (+ 1.0 eps)))

; To prove: (1/eps + 1)*(ALarge - a) + 1 < profit
(assert (not (< (+ (* (+ (/ 1.0 eps) 1.0) (- ALarge a)) 1.0) profit)))
(check-sat)
