theory Annotations
  imports Annotated_Loops
begin

text ‹Function annotations: a wp proof leaves its intermediate assertions behind, and later proofs assume them.›

end
