// A program that loads the library, proves one statement, and is refused another.

#include <iostream>
#include <scholium/prover.hpp>

using namespace scholium::api;

int main() {
  try {
    const Prover prover({.library = SCHOLIUM_LIBRARY, .imports = {"Main"}});
    const Context& context = prover.context();
    const Tactic tactic = or_else(rule(theorems_named(context, "refl")), parse_tactic(context, "simp"));

    const Thm theorem = prover.prove("rev (xs @ [x]) = x # rev xs", tactic);
    std::cout << "proved: " << to_string(context, theorem.conclusion()) << '\n';

    prover.prove("rev xs = xs", tactic);
  } catch (const ProofError& error) {
    std::cout << "refused: " << error.what() << '\n';
  }
}
