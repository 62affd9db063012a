; many-bins (Sections 3 and 6, in place of the asymptotic algorithm)
; To prove: bins <= max(63/32*L + 43/16, 189/100*L + 6381/50)
(set-logic QF_NRA)
(set-info :status unsat)
(define-fun minimum ((p Real) (q Real)) Real (ite (<= p q) p q))
(define-fun maximum ((p Real) (q Real)) Real (ite (>= p q) p q))

(declare-const bins Real) (assert (>= bins 0.0)) ; the number of bins used
(declare-const S Real) (assert (>= S 0.0)) ; the total height of the shelves
(declare-const D Real) (assert (>= D 0.0)) ; the shelves' total weight under the dual g
(declare-const VS Real) (assert (>= VS 0.0)) ; the items' area, with widths on the harmonic scale
(declare-const VD Real) (assert (>= VD 0.0)) ; the same, with heights on the scale g
(declare-const L Real) (assert (>= L 0.0)) ; the lower bound on the optimum
(define-fun k () Real 1161.0)
(define-fun allowed () Real (maximum (+ (* (/ 9.0 8.0) S) 1.0) (+ (* (/ 27.0 25.0) (maximum S D)) 126.0)))

; S <= 7/4*VS + 3/2   [fact harmonic-shelves]
(assert (<= S (+ (* (/ 7.0 4.0) VS) (/ 3.0 2.0))))
; D <= 7/4*VD + 3/2   [fact harmonic-shelves]
(assert (<= D (+ (* (/ 7.0 4.0) VD) (/ 3.0 2.0))))
; L >= VS   [fact conservative-scales]
(assert (>= L VS))
; L >= VD   [fact conservative-scales]
(assert (>= L VD))
; bins <= allowed   [fact contract]
(assert (<= bins allowed))

; To prove: bins <= max(63/32*L + 43/16, 189/100*L + 6381/50)
(assert (not (<= bins (maximum (+ (* (/ 63.0 32.0) L) (/ 43.0 16.0)) (+ (* (/ 189.0 100.0) L) (/ 6381.0 50.0))))))
(check-sat)
