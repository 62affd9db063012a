; lemma-1 (Section 4.1, Lemma 1)
; All lines can hold together, so no proof here is vacuous.
(set-logic QF_NRA)
(set-info :status sat)
(define-fun minimum ((p Real) (q Real)) Real (ite (<= p q) p q))
(define-fun maximum ((p Real) (q Real)) Real (ite (>= p q) p q))

(declare-const gamma Real) (assert (>= gamma 0.0)) ; the height of the margins
(declare-const AOther Real) (assert (>= AOther 0.0)) ; the area of the items outside H_γ
(declare-const ATop Real) (assert (>= ATop 0.0)) ; the area of the items inside the top margin
(declare-const ABottom Real) (assert (>= ABottom 0.0)) ; the area of the items inside the bottom margin
(declare-const AKept Real) (assert (>= AKept 0.0)) ; the area of the items that stay beside the stack

; gamma <= 1/2   [a precondition of lemma-1]
(assert (<= gamma (/ 1.0 2.0)))
; ATop <= gamma   [fact margins]
(assert (<= ATop gamma))
; ABottom <= gamma   [fact margins]
(assert (<= ABottom gamma))
; AOther = AKept + ATop + ABottom   [fact parts]
(assert (= AOther (+ (+ AKept ATop) ABottom)))
; AKept >= AOther - 2*gamma   [shown in lemma-1]
(assert (>= AKept (- AOther (* 2.0 gamma))))
(check-sat)
