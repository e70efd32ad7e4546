theory Main
  imports
    Option
    Relation
begin

text ‹The whole library of higher-order logic.›

end
