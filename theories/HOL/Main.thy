theory Main
  imports
    Finite_Set
    Option
    Relation
    Transitive_Closure
    GCD
begin

text ‹The whole library of higher-order logic.›

end
