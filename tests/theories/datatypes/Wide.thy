(* Fifty constructors and fifty fields. *)
theory Wide
  imports Main
begin

datatype label =
    L0 | L1 | L2 | L3 nat | L4 | L5 | L6 | L7 | L8 | L9
  | L10 nat | L11 | L12 | L13 | L14 | L15 | L16 | L17 nat | L18 | L19
  | L20 label | L21 | L22 | L23 | L24 nat | L25 | L26 | L27 | L28 | L29
  | L30 | L31 nat | L32 | L33 | L34 | L35 | L36 | L37 | L38 nat | L39
  | L40 | L41 | L42 | L43 | L44 | L45 nat | L46 | L47 | L48 | L49

lemma "L0 ≠ L49 ∧ L32 ≠ L16 ∧ L3 n ≠ L10 n ∧ (L45 m = L45 n ⟷ m = n)"
  by simp

lemma "(case x of L20 _ ⇒ False | _ ⇒ True) ⟷ size x = 0"
  by (simp split: label.split)

record registers =
  r0 :: nat r1 :: nat r2 :: nat r3 :: nat r4 :: nat r5 :: nat r6 :: nat r7 :: nat
  r8 :: nat r9 :: nat r10 :: nat r11 :: nat r12 :: nat r13 :: nat r14 :: nat r15 :: nat
  r16 :: nat r17 :: nat r18 :: nat r19 :: nat r20 :: nat r21 :: nat r22 :: nat r23 :: nat
  r24 :: nat r25 :: nat r26 :: nat r27 :: nat r28 :: nat r29 :: nat r30 :: nat r31 :: nat
  r32 :: nat r33 :: nat r34 :: nat r35 :: nat r36 :: nat r37 :: nat r38 :: nat r39 :: nat
  r40 :: nat r41 :: nat r42 :: nat r43 :: nat r44 :: nat r45 :: nat r46 :: nat r47 :: nat
  r48 :: nat r49 :: nat

lemma "r49 (s⦇r49 := a, r0 := b, r25 := c⦈) = a ∧ r7 (s⦇r8 := a⦈) = r7 s"
  by simp

lemma "s⦇r49 := a, r0 := b, r49 := r49 s⦈ = s⦇r0 := b⦈"
  by simp

end
