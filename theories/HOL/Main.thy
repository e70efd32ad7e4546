theory Main
  imports
    Monotone
    Set_Interval
    String
    Relation
    Fun_Def
    GCD
    List
    List_Extras
    Relation_Power
    Calculation
begin

text ‹The whole library of higher-order logic.›

end
