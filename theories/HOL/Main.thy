theory Main
  imports
    Relation
begin

text ‹The whole library of higher-order logic.›

end
