theory Annotations
  imports Annotation_Adherence Annotation_Translation Annotation_Assuming Annotation_Plain_Loops
begin

text ‹Function annotations: a wp proof leaves its intermediate assertions behind, and later proofs assume them.›

end
