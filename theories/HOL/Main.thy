theory Main
  imports
    Finite_Set
    Option
    Relation
    Fun_Def
    GCD
    List
    List_Recursion
begin

text ‹The whole library of higher-order logic.›

end
