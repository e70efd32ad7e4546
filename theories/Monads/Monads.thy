theory Monads
  imports Nondet_More_VCG Nondet_No_Throw Nondet_Equations Nondet_Sat Nondet_Equiv_Valid Nondet_Recursion
begin

text ‹The nondeterministic state monad with its Hoare logic, under the names of seL4's library.›

text ‹The classical methods take a goal about empty_fail apart, as wp does.›

declare empty_fail[intro!]

text ‹The operations of the library have their own rules, so crunch does not look into them.›

crunch_ignore (valid, no_fail, empty_fail)
  (add: return bind get put gets modify select alternative fail assert assert_opt state_assert gets_the
        "when" unless condition liftM maybeM select_f state_select stateAssert gets_map ifM whenM orM andM notM
        returnOk throwError bindE liftE liftME whenE unlessE assertE throw_opt catch handleE handleE' handle_elseE
        sequence sequence_x mapM mapM_x zipWithM zipWithM_x foldM filterM sequenceE sequenceE_x mapME mapME_x
        whileLoop whileLoop_inv whileLoopE whileLoopE_inv)

end
