theory Main
  imports
    Fun
begin

text ‹The whole library of higher-order logic.›

end
