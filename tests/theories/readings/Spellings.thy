(* Strings, symbols, comments and tags. *)
theory %visible Spellings imports Annotations begin

section ‹Strings›

lemma "''a\<newline>⏎'' = [CHR ''a'', CHR 10, CHR 0x0A]" by simp
lemma "''\066\0491'' = ''B11''" by simp
lemma "''\\'a\\''' = [CHR 39, CHR 97, CHR 39]" ‹''\'\''' = [CHR 39, CHR 39]› by simp_all
lemma "''a\"b\\c'' = [CHR 97, CHR 34, CHR 98, CHR 92, CHR 99]" by simp
lemma "''it's'' = [CHR ''i'', CHR ''t'', CHR 0b100111, CHR ''s'']" by simp
lemma "of_char CHR 0xFF = 255" by simp
term "CHR 256" (* error: at most 255 *)
term "''é''" (* error: only ASCII *)
term "''\<forall>''" (* error: only ASCII *)
term "''\<nosuch>''" (* error: only ASCII *)
term "CHR ''\<alpha>''" (* error: only ASCII *)
term "''a\nb''" (* error: the escapes in a string are *)
term "''\200''" (* error: the escapes in a string are *)

definition first (infixl "\036\036" 65) where "a $$ b = a"
lemma "\065 $$ B = A" by (rule first_def)

section ‹Symbols›

lemma "\<z> + \<ZZ> + \<zz> = 𝗓 + ℨ + 𝔷" by (rule refl)
definition second (infixl "\<Zcat>" 65) where "a \<Zcat> b = b"
lemma "a ⁀ b = b" by (rule second_def)
definition unit_element ("\<one>") where "\<one> = ()"
term "\<one>" (* output: 𝟭 *)

lemma "(F \<Join> G) = (F ⋈ G)" "(F \<bowtie> G) = (F ⋈ G)" "(F ⨝ G) = (F |><| G)" by (rule refl)+
definition third (infixl "\<bowtie>" 65) where "third a b = Suc b"
lemma "a ⨝ b = Suc b" by (rule third_def)
term "a \<Join> Suc b" (* error: type error *)

definition expected ("\<bbbE>_" [1000] 1000) where "expected x = Suc x"
lemma "𝔼x = Suc x" by (rule expected_def)

lemma "(∄!x. P x) = (¬ (∃!x. P x))" by (rule refl)
lemma "map ⋂ As = map Inter As" "∑ ` Bs = (λB. ∑B :: nat) ` Bs" "(⋃ ∘ f) x = ⋃(f x)" by simp_all

section %hidden ‹Comments and tags›

lemma %important %"proof" "a ⌦‹+ 1› \<^latex>‹\,› ― ‹as it is› = a" ✐‹note› by %quiet (rule refl)
lemma %proof tagged: "False" by simp (* error *)

end %visible
