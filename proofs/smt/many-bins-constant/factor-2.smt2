; many-bins-constant (The constant k)
; To prove: bins <= 2*OPT
(set-logic QF_NRA)
(set-info :status unsat)
(define-fun minimum ((p Real) (q Real)) Real (ite (<= p q) p q))
(define-fun maximum ((p Real) (q Real)) Real (ite (>= p q) p q))

(declare-const OPT Real) (assert (>= OPT 0.0)) ; the optimum
(declare-const L Real) (assert (>= L 0.0)) ; the branch's lower bound
(declare-const bins Real) (assert (>= bins 0.0)) ; the number of bins used
(define-fun k () Real 1161.0)

; OPT >= k   [a precondition of many-bins-constant]
(assert (>= OPT k))
; L <= OPT   [fact conservative-scales]
(assert (<= L OPT))
; bins <= max(63/32*L + 43/16, 189/100*L + 6381/50)   [a conclusion of many-bins]
(assert (<= bins (maximum (+ (* (/ 63.0 32.0) L) (/ 43.0 16.0)) (+ (* (/ 189.0 100.0) L) (/ 6381.0 50.0)))))
; L >= k => bins <= 2*L   [a conclusion of many-bins]
(assert (=> (>= L k) (<= bins (* 2.0 L))))

; To prove: bins <= 2*OPT
(assert (not (<= bins (* 2.0 OPT))))
(check-sat)
