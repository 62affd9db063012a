; curve-polygon (Section 4.2, before Lemma 3)
; To prove: polygon >= xi
(set-logic QF_NRA)
(set-info :status unsat)
(define-fun minimum ((p Real) (q Real)) Real (ite (<= p q) p q))
(define-fun maximum ((p Real) (q Real)) Real (ite (>= p q) p q))

(define-fun eps () Real (/ 1.0 256.0))
(define-fun xi () Real (/ 3.0 40.0))
(define-fun step () Real (/ (- (/ 1.0 2.0) eps) 8.0))
(define-fun polygon () Real (* step (+ (+ (+ (+ (+ (+ (+ (/ (- (+ eps (* 1.0 step)) eps) (+ 1.0 (* 2.0 (+ eps (* 1.0 step))))) (/ (- (+ eps (* 2.0 step)) eps) (+ 1.0 (* 2.0 (+ eps (* 2.0 step)))))) (/ (- (+ eps (* 3.0 step)) eps) (+ 1.0 (* 2.0 (+ eps (* 3.0 step)))))) (/ (- (+ eps (* 4.0 step)) eps) (+ 1.0 (* 2.0 (+ eps (* 4.0 step)))))) (/ (- (+ eps (* 5.0 step)) eps) (+ 1.0 (* 2.0 (+ eps (* 5.0 step)))))) (/ (- (+ eps (* 6.0 step)) eps) (+ 1.0 (* 2.0 (+ eps (* 6.0 step)))))) (/ (- (+ eps (* 7.0 step)) eps) (+ 1.0 (* 2.0 (+ eps (* 7.0 step)))))) (/ (/ (- (/ 1.0 2.0) eps) (+ 1.0 (* 2.0 (/ 1.0 2.0)))) 2.0))))


; To prove: polygon >= xi
(assert (not (>= polygon xi)))
(check-sat)
