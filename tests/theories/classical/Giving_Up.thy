(* What is false is not proved, and the search for a proof ends. *)
theory Giving_Up
  imports Main
begin

lemma "∀x. ∃y. R x y ⟹ ∃y. ∀x. R x y"
  by blast (* error: blast fails *)

lemma "∀x. ∃y. R x y ⟹ ∃y. ∀x. R x y"
  by fast (* error: fast fails *)

lemma "∀x. ∃y. R x y ⟹ ∃y. ∀x. R x y"
  by fastforce (* error: fastforce fails *)

lemma "∀x. ∃y. R x y ⟹ ∃y. ∀x. R x y"
  by force (* error: force fails *)

lemma "∀x. ∃y. R x y ⟹ ∃y. ∀x. R x y"
  by metis (* error: metis fails *)

lemma "⟦(a, b) ∈ r; (b, a) ∈ r; trans r⟧ ⟹ (a, c) ∈ r"
  by (blast dest: transD) (* error: blast fails *)

lemma "⟦(a, b) ∈ r; (b, a) ∈ r; trans r⟧ ⟹ (a, c) ∈ r"
  by (fastforce intro: transD) (* error: fastforce fails *)

lemma "⟦(a, b) ∈ r; (b, a) ∈ r; trans r⟧ ⟹ (a, c) ∈ r"
  by (force intro: transD) (* error: force fails *)

lemma "⟦∀x y z. f (f x y) z = f x (f y z); ∀x. f e x = x; ∀x. f (i x) x = e⟧ ⟹ f a b = f b a"
  by metis (* error: metis fails *)

lemma "⟦P a; ∀x. P x ⟶ P (f x); ∀x y. P x ⟶ P y ⟶ P (g x y)⟧ ⟹ P b"
  by metis (* error: metis fails *)

lemma "f ` (A ∩ B) = f ` A ∩ f ` B"
  by blast (* error: blast fails *)

lemma types_are_kept_apart: "∀x y :: 'a. x = y ⟹ (a :: 'b) = b"
  by blast (* error: blast fails *)

lemma "∀x y :: 'a. x = y ⟹ (a :: 'b) = b"
  by metis (* error: metis fails *)

end
