theory Recovery
  imports Pure
begin

text ‹Each fault gets one message, and checking goes on.›

lemma broken: "A ∧ B ⟶ B"
proof (rule impI)
  assume "A ∧ B"
  have "A" by (rule refl) (* error *)
  thm what_the_skipped_proof_would_have_bound
  have "B"
  proof -
    show ?thesis by nonsense
  qed
  then show "B" .
qed
print_axioms broken (* output: sorry: a failed proof at line 7 of Recovery *)

lemma "A ∧ B ⟶ B" by (rule broken)

lemma "A ∧" (* error *)
  apply (rule refl)
  done

lemma unfinished: "A ⟹ A ∧ A" (* error: not finished *)
  apply (rule conjI)

lemma "A ⟹ A ∧ A" by (rule unfinished)

lemma sound: "True"
  thm nowhere (* error: nowhere *)
  sledgehammer (* error: not supported *)
  by (rule TrueI)
  done (* error: none is open *)

lemma "x = x" by (rule refl (* error *)

lemma "x = x (* error: string is never closed *)
  by (rule refl)

lemma before_typo: "x = x" by (rule refl)

lemmma "x = x" (* error: did you mean lemma *)
  by (rule refl)

definition "truth = True"
defnition "falsity = False" (* error: did you mean definition *)

ML ‹val x = 1› (* error: "ML" is not supported *)

locale ordered = missing + (* error: unknown locale missing *)
  fixes le
begin
  lemma "le x x" by nonsense
  context begin
  end
end

interpretation ordered eq (* error: unknown locale ordered *)
  by nonsense

lemma withdrawn: "False" oops
thm withdrawn (* error: withdrawn *)

print_axioms sound before_typo truth_def nowhere (* error: nowhere *)
try (* error: no goal *)

end
