; many-bins-row (The constant k)
; All lines can hold together, so no proof here is vacuous.
(set-logic QF_NRA)
(set-info :status sat)
(define-fun minimum ((p Real) (q Real)) Real (ite (<= p q) p q))
(define-fun maximum ((p Real) (q Real)) Real (ite (>= p q) p q))

(declare-const wide Real) (assert (>= wide 0.0)) ; how many items of the row are wide
(declare-const middle Real) (assert (>= middle 0.0)) ; how many others are wider than 1/3
(declare-const narrow Real) (assert (>= narrow 0.0)) ; the total width of the rest

; wide = 0 or wide = 1   [fact long-items-stack]
(assert (or (= wide 0.0) (= wide 1.0)))
; middle = 0 or middle = 1 or middle = 2   [fact selection]
(assert (or (or (= middle 0.0) (= middle 1.0)) (= middle 2.0)))
; wide/2 + middle/3 + narrow <= 1   [fact parts]
(assert (<= (+ (+ (/ wide 2.0) (/ middle 3.0)) narrow) 1.0))
; wide + middle/2 + 3*narrow/2 <= 7/4   [shown in many-bins-row]
(assert (<= (+ (+ wide (/ middle 2.0)) (/ (* 3.0 narrow) 2.0)) (/ 7.0 4.0)))
(check-sat)
