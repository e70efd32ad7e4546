#include "repl/syntax/inference/absent_names.hpp"

#include <algorithm>
#include <iterator>
#include <unordered_set>

#include "tactics/packages/datatype/table.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium::syntax {
namespace {

// The helper constants of Isabelle's own tools are left out. A name goes when the library gains it.
// clang-format off
constexpr std::string_view kAbsent[] = {
    // Keywords
    "AND", "ARG_MAX", "ARG_MIN", "CONST", "GCD", "LCM", "MAX", "MIN", "OOO", "OR", "PROP",
    "STR", "TERM", "XOR", "gchoose", "initial_segment_of", "powi", "respects", "respects2", "ℕ", "ℤ",
    // Logic, orders and lattices
    "ASSUMPTION", "Inf_fin", "NO_MATCH", "Sup_fin", "Uniq", "arg_max", "arg_max_on", "arg_min", "arg_min_on",
    "bdd_above", "bdd_below", "default", "iff", "is_arg_max", "is_arg_min", "not_equal", "simp_implies",
    // Algebra and numbers
    "Gcd", "Ints", "Lcm", "Nats", "Prod", "bezw", "bit", "concat_bit",
    "divmod", "drop_bit", "flip_bit", "gbinomial", "gcd_list",
    "int_of_integer", "integer_of_int", "integer_of_nat", "is_unit",
    "lcm_list", "mask", "nat_of_integer", "normalize", "pochhammer",
    "possible_bit", "push_bit", "set_bit", "signed_take_bit", "take_bit", "unit_factor", "unset_bit",
    // Sets and functions
    "Fpow", "Func", "bijection", "comp_fun_commute_on", "comp_fun_idem", "comp_fun_idem_on", "fcomp",
    "fold_atLeastAtMost_nat", "folding", "folding_idem", "folding_idem_on", "folding_on", 
    "scomp", "size_bool", "size_prod",
    "size_sum", "size_unit", "sym_diff", "the_inv", "the_inv_into",
    // Lists, options and characters
    "ListMem", "arg_min_list", "char_of", "combine_options", "distinct_adj", "insort_insert", "insort_insert_key",
    "lenlex", "lex", "lexn", "lexord", "lexordp", "lexordp_eq", "list_ex1", "listrel", "listrel1", "listrelp",
    "listset", "listsp", "map_tailrec", "min_list", "nths", "product_lists", "set_Cons", "shuffles",
    "sorted_key_list_of_set", "stable_sort_key", "successively", "transpose",
    // Relations
    "Above", "AboveS", "Chains", "Linear_order", "Partial_order", "Powp", "Preorder",
    "Rangep", "Refl", "Respects", "Restr", "Total", "Under", "UnderS", "Well_order", "above", "aboveS", "acyclicP",
    "adm_wf", "antisym_on", "antisymp_on", "asym_on", "asymp", "asymp_on", "chain_subset",
    "chains", "congruent", "congruent2", "cut", "equivclp", "inv_imagep", "irrefl_on",
    "irreflp", "irreflp_on", "linear_order", "linear_order_on", "max_ext", "min_ext",
    "ntrancl", "pair_leq", "pair_less", "partial_order_on", "pred_nat", "preorder_on", "reflclp",
    "reflp_on", "relation_of", "same_fst", "single_valuedp",
    "strict_linear_order", "strict_linear_order_on", "sym_on", "symclp", "symp_on", "total", "totalp", "totalp_on",
    "trans_on", "transp_on", "under", "underS", "well_order", "well_order_on", "wf_on", "wfp", "wfp_on",
    // Cardinals and filters
    "Card_order", "at_bot", "at_top", "cardSuc", "card_of", "card_order", "card_order_on", "cofinal", "cofinite",
    "compat", "embed", "embedS", "eventually", "filtercomap", "filterlim", "filtermap", "frequently", "iso",
    "natLeq", "natLess", "ordIso", "ordLeq", "ordLess", "principal", "regularCard", "sequentially", "stable",
    "trivial_limit",
};
// clang-format on

constexpr std::string_view kOfEveryDatatype[] = {"rec_", "size_"};
constexpr std::string_view kOfContainers[] = {"map_", "pred_", "rel_", "set_"};

bool comes_with_datatype(const Theory& theory, std::string_view name) {
  const std::string_view prefix = name.substr(0, name.find('_') + 1);
  const bool needs_parameters = std::ranges::count(kOfContainers, prefix) != 0;
  if (!needs_parameters && std::ranges::count(kOfEveryDatatype, prefix) == 0) return false;
  const std::optional<TypeOp> op = find_type(theory, name.substr(prefix.size()));
  return op && find_size(theory, *op) != nullptr && (!needs_parameters || op->arity() != 0);
}

}  // namespace

bool has_meaning_in_isabelle(const Theory& theory, std::string_view name) {
  static const std::unordered_set<std::string_view> absent(std::begin(kAbsent), std::end(kAbsent));
  return absent.contains(name) || comes_with_datatype(theory, name);
}

}  // namespace scholium::syntax
