theory Adhoc_Overloading
  imports Main
begin

text ‹The command ‹adhoc_overloading› is built in, so there is nothing to declare here.›

end
