; theorem-3-round (Section 6, Theorem 3)
; All lines can hold together, so no proof here is vacuous.
(set-logic QF_NRA)
(set-info :status sat)
(define-fun minimum ((p Real) (q Real)) Real (ite (<= p q) p q))
(define-fun maximum ((p Real) (q Real)) Real (ite (>= p q) p q))

(declare-const l Real) (assert (>= l 0.0)) ; the lower bound so far
(declare-const bins Real) (assert (>= bins 0.0)) ; the number of bins so far
(declare-const shelves Real) (assert (>= shelves 0.0)) ; the number of bins of the many-bins branch
(declare-const LShelves Real) (assert (>= LShelves 0.0)) ; that branch's own lower bound
(define-fun k () Real 1161.0)

; bins > 2*l   [fact choice]
(assert (> bins (* 2.0 l)))
; bins <= shelves   [fact induction]
(assert (<= bins shelves))
; l >= LShelves   [fact induction]
(assert (>= l LShelves))
; shelves <= max(63/32*LShelves + 43/16, 189/100*LShelves + 6381/50)   [a conclusion of many-bins]
(assert (<= shelves (maximum (+ (* (/ 63.0 32.0) LShelves) (/ 43.0 16.0)) (+ (* (/ 189.0 100.0) LShelves) (/ 6381.0 50.0)))))
; LShelves >= k => shelves <= 2*LShelves   [a conclusion of many-bins]
(assert (=> (>= LShelves k) (<= shelves (* 2.0 LShelves))))
; l < k   [shown in theorem-3-round]
(assert (< l k))
(check-sat)
