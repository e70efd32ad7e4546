theory Monads
  imports Nondet_While_Loop Nondet_Recursion
begin

text ‹The nondeterministic state monad with its Hoare logic, under the names of seL4's library.›

text ‹The operations of the library have their own rules, so crunch does not look into them.›

crunch_ignore (valid, no_fail, empty_fail)
  (add: return bind get put gets modify select alternative fail assert assert_opt state_assert gets_the
        "when" unless condition liftM maybeM
        returnOk throwError bindE liftE liftME whenE unlessE assertE throw_opt catch handleE handleE'
        sequence sequence_x mapM mapM_x zipWithM_x mapME mapME_x whileLoop whileLoop_inv)

end
