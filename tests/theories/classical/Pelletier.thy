(* The problems of Pelletier's "Seventy-five problems for testing automatic theorem provers". *)
theory Pelletier
  imports Logic
begin

section ‹Propositional logic›

lemma p1: "(p ⟶ q) ⟷ (¬ q ⟶ ¬ p)"
  by blast

lemma p2: "¬ ¬ p ⟷ p"
  by blast

lemma p3: "¬ (p ⟶ q) ⟶ q ⟶ p"
  by blast

lemma p4: "(¬ p ⟶ q) ⟷ (¬ q ⟶ p)"
  by blast

lemma p5: "(p ∨ q ⟶ p ∨ r) ⟶ p ∨ (q ⟶ r)"
  by blast

lemma p6: "p ∨ ¬ p"
  by blast

lemma p7: "p ∨ ¬ ¬ ¬ p"
  by blast

lemma p8: "((p ⟶ q) ⟶ p) ⟶ p"
  by blast

lemma p9: "(p ∨ q) ∧ (¬ p ∨ q) ∧ (p ∨ ¬ q) ⟶ ¬ (¬ p ∨ ¬ q)"
  by blast

lemma p10: "(q ⟶ r) ∧ (r ⟶ p ∧ q) ∧ (p ⟶ q ∨ r) ⟶ (p ⟷ q)"
  by blast

lemma p11: "p ⟷ p"
  by blast

lemma p12: "((p ⟷ q) ⟷ r) ⟷ (p ⟷ (q ⟷ r))"
  by blast

lemma p13: "p ∨ q ∧ r ⟷ (p ∨ q) ∧ (p ∨ r)"
  by blast

lemma p14: "(p ⟷ q) ⟷ (q ∨ ¬ p) ∧ (¬ q ∨ p)"
  by blast

lemma p15: "(p ⟶ q) ⟷ ¬ p ∨ q"
  by blast

lemma p16: "(p ⟶ q) ∨ (q ⟶ p)"
  by blast

lemma p17: "(p ∧ (q ⟶ r) ⟶ s) ⟷ (¬ p ∨ q ∨ s) ∧ (¬ p ∨ ¬ r ∨ s)"
  by blast

lemma substitution_may_negate_an_atom: "⟦a ⟷ ¬ b; b ⟷ (a ⟷ c); c ⟶ a⟧ ⟹ ¬ c"
  by blast

section ‹Monadic predicates›

lemma p18: "∃y. ∀x. F y ⟶ F x"
  by blast

lemma p19: "∃x. ∀y z. (P y ⟶ Q z) ⟶ P x ⟶ Q x"
  by blast

lemma p20: "(∀x y. ∃z. ∀w. P x ∧ Q y ⟶ R z ∧ S w) ⟶ (∃x y. P x ∧ Q y) ⟶ (∃z. R z)"
  by blast

lemma p21: "(∃x. p ⟶ F x) ∧ (∃x. F x ⟶ p) ⟶ (∃x. p ⟷ F x)"
  by blast

lemma p22: "(∀x. p ⟷ F x) ⟶ (p ⟷ (∀x. F x))"
  by blast

lemma p23: "(∀x. p ∨ F x) ⟷ p ∨ (∀x. F x)"
  by blast

lemma p24:
  "⟦¬ (∃x. S x ∧ Q x); ∀x. P x ⟶ Q x ∨ R x; ¬ (∃x. P x) ⟶ (∃x. Q x); ∀x. Q x ∨ R x ⟶ S x⟧ ⟹ ∃x. P x ∧ R x"
  by blast

lemma p25:
  "⟦∃x. P x; ∀x. F x ⟶ ¬ (G x ∧ R x); ∀x. P x ⟶ G x ∧ F x; (∀x. P x ⟶ Q x) ∨ (∃x. P x ∧ R x)⟧ ⟹ ∃x. Q x ∧ P x"
  by blast

lemma p26: "⟦(∃x. P x) ⟷ (∃x. Q x); ∀x y. P x ∧ Q y ⟶ (R x ⟷ S y)⟧ ⟹ (∀x. P x ⟶ R x) ⟷ (∀x. Q x ⟶ S x)"
  by blast

lemma p27:
  "⟦∃x. F x ∧ ¬ G x; ∀x. F x ⟶ H x; ∀x. J x ∧ I x ⟶ F x; (∃x. H x ∧ ¬ G x) ⟶ (∀x. I x ⟶ ¬ H x)⟧ ⟹ ∀x. J x ⟶ ¬ I x"
  by blast

lemma p28:
  "⟦∀x. P x ⟶ (∀x. Q x); (∀x. Q x ∨ R x) ⟶ (∃x. Q x ∧ S x); (∃x. S x) ⟶ (∀x. F x ⟶ G x)⟧ ⟹ ∀x. P x ∧ F x ⟶ G x"
  by blast

lemma p29: "⟦∃x. F x; ∃x. G x⟧ ⟹ (∀x. F x ⟶ H x) ∧ (∀x. G x ⟶ J x) ⟷ (∀x y. F x ∧ G y ⟶ H x ∧ J y)"
  by blast

lemma p30: "⟦∀x. F x ∨ G x ⟶ ¬ H x; ∀x. (G x ⟶ ¬ I x) ⟶ F x ∧ H x⟧ ⟹ ∀x. I x"
  by blast

lemma p31: "⟦¬ (∃x. F x ∧ (G x ∨ H x)); ∃x. I x ∧ F x; ∀x. ¬ H x ⟶ J x⟧ ⟹ ∃x. I x ∧ J x"
  by blast

lemma p32: "⟦∀x. F x ∧ (G x ∨ H x) ⟶ I x; ∀x. I x ∧ H x ⟶ J x; ∀x. K x ⟶ H x⟧ ⟹ ∀x. F x ∧ K x ⟶ J x"
  by blast

lemma p33: "(∀x. P a ∧ (P x ⟶ P b) ⟶ P c) ⟷ (∀x. (¬ P a ∨ P x ∨ P c) ∧ (¬ P a ∨ ¬ P b ∨ P c))"
  by blast

lemma p34: "((∃x. ∀y. P x ⟷ P y) ⟷ ((∃x. Q x) ⟷ (∀y. P y))) ⟷ ((∃x. ∀y. Q x ⟷ Q y) ⟷ ((∃x. P x) ⟷ (∀y. Q y)))"
  by blast

section ‹Relations›

lemma p35: "∃x y. P x y ⟶ (∀x y. P x y)"
  by blast

lemma p36: "⟦∀x. ∃y. F x y; ∀x. ∃y. G x y; ∀x y. F x y ∨ G x y ⟶ (∀z. F y z ∨ G y z ⟶ H x z)⟧ ⟹ ∀x. ∃y. H x y"
  by blast

lemma p37:
  "⟦∀z. ∃w. ∀x. ∃y. (P x z ⟶ P y w) ∧ P y z ∧ (P y w ⟶ (∃u. Q u w));
    ∀x z. ¬ P x z ⟶ (∃y. Q y z); (∃x y. Q x y) ⟶ (∀x. R x x)⟧ ⟹ ∀x. ∃y. R x y"
  by blast

lemma p38:
  "(∀x. P a ∧ (P x ⟶ (∃y. P y ∧ R x y)) ⟶ (∃z w. P z ∧ R x w ∧ R w z)) ⟷
   (∀x. (¬ P a ∨ P x ∨ (∃z w. P z ∧ R x w ∧ R w z)) ∧
        (¬ P a ∨ ¬ (∃y. P y ∧ R x y) ∨ (∃z w. P z ∧ R x w ∧ R w z)))"
  by blast

lemma p39: "¬ (∃x. ∀y. F y x ⟷ ¬ F y y)"
  by blast

lemma p40: "(∃y. ∀x. F x y ⟷ F x x) ⟶ ¬ (∀x. ∃y. ∀z. F z y ⟷ ¬ F z x)"
  by blast

lemma p41: "∀z. ∃y. ∀x. F x y ⟷ F x z ∧ ¬ F x x ⟹ ¬ (∃z. ∀x. F x z)"
  by blast

lemma p42: "¬ (∃y. ∀x. F x y ⟷ ¬ (∃z. F x z ∧ F z x))"
  by blast

lemma p43: "∀x y. Q x y ⟷ (∀z. F z x ⟷ F z y) ⟹ ∀x y. Q x y ⟷ Q y x"
  by blast

lemma p44:
  "⟦∀x. F x ⟶ (∃y. G y ∧ H x y) ∧ (∃y. G y ∧ ¬ H x y); ∃x. J x ∧ (∀y. G y ⟶ H x y)⟧ ⟹ ∃x. J x ∧ ¬ F x"
  by blast

lemma p45:
  "⟦∀x. F x ∧ (∀y. G y ∧ H x y ⟶ J x y) ⟶ (∀y. G y ∧ H x y ⟶ K y); ¬ (∃y. L y ∧ K y);
    ∃x. F x ∧ (∀y. H x y ⟶ L y) ∧ (∀y. G y ∧ H x y ⟶ J x y)⟧ ⟹ ∃x. F x ∧ ¬ (∃y. G y ∧ H x y)"
  by blast

lemma p46:
  "⟦∀x. F x ∧ (∀y. F y ∧ H y x ⟶ G y) ⟶ G x;
    (∃x. F x ∧ ¬ G x) ⟶ (∃x. F x ∧ ¬ G x ∧ (∀y. F y ∧ ¬ G y ⟶ J x y));
    ∀x y. F x ∧ F y ∧ H x y ⟶ ¬ J y x⟧ ⟹ ∀x. F x ⟶ G x"
  by blast

text ‹Schubert's steamroller.›

lemma p47:
  "⟦(∀x. Wolf x ⟶ Animal x) ∧ (∃x. Wolf x); (∀x. Fox x ⟶ Animal x) ∧ (∃x. Fox x);
    (∀x. Bird x ⟶ Animal x) ∧ (∃x. Bird x); (∀x. Grub x ⟶ Animal x) ∧ (∃x. Grub x);
    (∀x. Snail x ⟶ Animal x) ∧ (∃x. Snail x); (∀x. Grain x ⟶ Plant x) ∧ (∃x. Grain x);
    ∀x. Animal x ⟶ (∀y. Plant y ⟶ Eats x y) ∨
                    (∀y. Animal y ∧ Smaller y x ∧ (∃z. Plant z ∧ Eats y z) ⟶ Eats x y);
    ∀x y. Bird y ∧ (Snail x ∨ Grub x) ⟶ Smaller x y; ∀x y. Bird x ∧ Fox y ⟶ Smaller x y;
    ∀x y. Fox x ∧ Wolf y ⟶ Smaller x y; ∀x y. Wolf x ∧ (Fox y ∨ Grain y) ⟶ ¬ Eats x y;
    ∀x y. Bird x ∧ Grub y ⟶ Eats x y; ∀x y. Bird x ∧ Snail y ⟶ ¬ Eats x y;
    ∀x. Grub x ∨ Snail x ⟶ (∃y. Plant y ∧ Eats x y)⟧
   ⟹ ∃x y. Animal x ∧ Animal y ∧ (∃z. Grain z ∧ Eats y z ∧ Eats x y)"
  by metis

section ‹Equality and functions›

lemma p48: "⟦a = b ∨ c = d; a = c ∨ b = d⟧ ⟹ a = d ∨ b = c"
  by blast

lemma p49: "⟦∃x y :: 'a. ∀z. z = x ∨ z = y; P a ∧ P b; a ≠ (b :: 'a)⟧ ⟹ ∀x. P x"
  by metis

lemma p50: "(∀x. F a x ∨ (∀y. F x y)) ⟶ (∃x. ∀y. F x y)"
  by blast

lemma p51: "∃z w. ∀x y. F x y ⟷ x = z ∧ y = w ⟹ ∃z. ∀x. (∃w. ∀y. F x y ⟷ y = w) ⟷ x = z"
  by blast

lemma p52: "∃z w. ∀x y. F x y ⟷ x = z ∧ y = w ⟹ ∃w. ∀y. (∃z. ∀x. F x y ⟷ x = z) ⟷ y = w"
  by blast

text ‹Who killed Aunt Agatha?›

lemma p55:
  "⟦∃x. Lives x ∧ Killed x agatha; Lives agatha ∧ Lives butler ∧ Lives charles;
    ∀x. Lives x ⟶ x = agatha ∨ x = butler ∨ x = charles; ∀x y. Killed x y ⟶ Hates x y ∧ ¬ Richer x y;
    ∀x. Hates agatha x ⟶ ¬ Hates charles x; ∀x. x ≠ butler ⟶ Hates agatha x;
    ∀x. ¬ Richer x agatha ⟶ Hates butler x; ∀x. Hates agatha x ⟶ Hates butler x;
    ∀x. ∃y. ¬ Hates x y; agatha ≠ butler⟧ ⟹ Killed agatha agatha"
  by metis

lemma p56: "(∀x. (∃y. F y ∧ x = f y) ⟶ F x) ⟷ (∀x. F x ⟶ F (f x))"
  by blast

lemma p57: "⟦F (f a b) (f b c); F (f b c) (f a c); ∀x y z. F x y ∧ F y z ⟶ F x z⟧ ⟹ F (f a b) (f a c)"
  by blast

lemma p58: "∀x y. f x = g y ⟹ ∀x y. f (f x) = f (g y)"
  by metis

lemma p59: "∀x. F x ⟷ ¬ F (f x) ⟹ ∃x. F x ∧ ¬ F (f x)"
  by blast

lemma p60: "∀x. F x (f x) ⟷ (∃y. (∀z. F z y ⟶ F z (f x)) ∧ F x y)"
  by blast

lemma p61: "∀x y z. f x (f y z) = f (f x y) z ⟹ ∀x y z w. f x (f y (f z w)) = f (f (f x y) z) w"
  by metis

lemma p62:
  "(∀x. F a ∧ (F x ⟶ F (f x)) ⟶ F (f (f x))) ⟷
   (∀x. (¬ F a ∨ F x ∨ F (f (f x))) ∧ (¬ F a ∨ ¬ F (f x) ∨ F (f (f x))))"
  by blast

lemma p63:
  "⟦∀x y z. f (f x y) z = f x (f y z); ∀x. f a x = x; ∀x. ∃y. f y x = a⟧ ⟹ ∀x y z. f x y = f z y ⟶ x = z"
  by metis

lemma p64:
  "⟦∀x y z. f (f x y) z = f x (f y z); ∀x. f a x = x; ∀x. ∃y. f y x = a⟧ ⟹ ∀x y. f y x = a ⟶ f x y = a"
  by metis

lemma p65: "⟦∀x y z. f (f x y) z = f x (f y z); ∀x. f a x = x; ∀x. f x x = a⟧ ⟹ ∀x y. f x y = f y x"
  by metis

end
