theory Main
  imports
    Set_Interval
    String
    Relation
    Fun_Def
    GCD
    List
    List_Recursion
begin

text ‹The whole library of higher-order logic.›

end
