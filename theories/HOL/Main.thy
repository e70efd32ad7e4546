theory Main
  imports
    Monotone
    Set_Interval
    String
    Relation
    Fun_Def
    Partial_Function
    GCD
    Fields
    List
    List_Positions
    List_Of_Set
    Enum
    Relation_Power
    Calculation
    Term_Syntax
    Arith_Steps
    Iterates
    Lifting
    Transfer_Numbers
begin

text ‹The whole library of higher-order logic.›

yielding_names Numeral1 iszero nat_of_num num_of_nat of_int flat_ord fun_ord option_ord tailrec_ord mono_option
  mono_tailrec pred_fun pred_prod pred_sum rel_fun rel_prod rel_set rel_sum

text ‹Isabelle spreads the same facts and constants over theories of these names.›

long_names HOL Orderings Groups Lattices Boolean_Algebras Set Fun Complete_Lattices Complete_Partial_Order Typedef
  Inductive Product_Type Sum_Type Rings Nat Fields Finite_Set Relation Transitive_Closure Wellfounded Wfrec
  Hilbert_Choice Meson Num Power Groups_Big Option Partial_Function Fun_Def Int Equiv_Relations Lattices_Big
  Euclidean_Rings Euclidean_Division Parity Divides Numeral_Simprocs Set_Interval Presburger Transfer Lifting List
  Groups_List Factorial Binomial GCD Map Enum String Record BNF_Def Basic_BNFs Conditionally_Complete_Lattices

text ‹Nor need a theory know which of ours proves a fact.›

long_names Arith Calculation Cardinality Extrema Int_Ring List_Basics List_Count List_Extras List_Fold List_Index
  List_Related List_Sorted Logic Monotone Nat_Semiring Numeral Order Recursion_Theorem Relation_Power Rewriting Ring
  Set_Algebra Set_Comprehension Set_Families Set_Sum Termination

end
