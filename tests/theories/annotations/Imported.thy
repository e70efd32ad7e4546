(* Stored annotations pass through imports, and each proof that uses one can store another. *)
theory Imported
  imports Constructs
begin

definition sound :: "state ⇒ bool" where "sound s ≡ ¬ torn s"
definition sounder :: "state ⇒ bool" where "sounder s ≡ ¬ torn s"

lemma third_rules: "toggle ⦃sound⦄" "⦃intact and held⦄ poke ⦃λ_. sound⦄"
  by (wpsimp simp: defs sound_def)+

lemma fourth_rules: "⦃sound⦄ toggle ⦃λ_. sounder⦄" by (wpsimp simp: defs sound_def sounder_def)

lemma third[annotate]: "⦃sound and intact and idle⦄ in_when c ⦃λ_. sound⦄"
  by (wpA wp: third_rules) (* output: used in_when_idle_ann, in_when_intact_ann *)

lemma "⦃sound and intact and idle⦄ in_when c ⦃λ_. sounder⦄" by (wpA wp: fourth_rules) (* output: third_ann *)
lemma "⦃intact and idle⦄ in_when c ⦃λ_. sounder⦄" by (wpA wp: fourth_rules) (* error: third_ann, for want of sound *)

end
