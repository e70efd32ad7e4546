#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <string>

#include "dice.hpp"
#include "tactics/theory/theory.hpp"

namespace scholium {
namespace {

using Numbers = std::vector<std::size_t>;

/// Shows exactly which declarations reached it, and in what order.
template <std::size_t Which>
struct Transcript {
  static constexpr const char* kKey = Which == 0 ? "first" : "second";
  void apply(const Datum& declaration) { seen.push_back(declaration.count()); }
  Numbers seen;
};

/// Random theories that import each other, beside a reference that walks the imports afresh for each question.
class ImportGraph {
 public:
  explicit ImportGraph(unsigned seed) : dice_(seed) {}

  void add_theory() {
    const std::size_t own = sources_.size();
    Source& source = sources_.emplace_back();
    std::vector<Theory> imports;
    for (std::size_t left = own == 0 ? 0 : dice_.below(4); left > 0; --left) {
      source.imports.push_back(dice_.below(own));
      imports.push_back(finished_[source.imports.back()]);
    }
    Theory theory = Theory::begin(std::to_string(own), imports);
    for (std::size_t left = dice_.below(12); left > 0; --left) {
      const std::size_t table = dice_.below(2);
      source.declared.at(table).push_back(++declarations_);
      theory = table == 0 ? theory.declare<Transcript<0>>(declarations_) : theory.declare<Transcript<1>>(declarations_);
      // Tables are kept where they were asked for, so ask at random places, also on branches that are undone.
      if (dice_.one_in(6)) check_tables(theory, own);
      if (dice_.one_in(6)) REQUIRE(theory.declare<Transcript<0>>(0).get<Transcript<0>>().seen.back() == 0);
    }
    finished_.push_back(theory.end());
  }

  void check_finished() const {
    for (std::size_t i = finished_.size(); i-- > 0;) {
      Numbers layers;
      for (const auto& layer : finished_[i].layers()) layers.push_back(std::stoul(layer->name.str()));
      REQUIRE(layers == ancestry(i));
      check_tables(finished_[i], i);
    }
  }

 private:
  struct Source {
    Numbers imports;
    std::array<Numbers, 2> declared;
  };

  /// Imports count from left to right, but one that includes all those before it makes them redundant.
  Numbers ancestry(std::size_t theory) const {
    Numbers known;
    for (const std::size_t import : sources_[theory].imports) {
      const Numbers offered = ancestry(import);
      if (std::ranges::all_of(known, [&](std::size_t old) { return std::ranges::count(offered, old) != 0; })) {
        known.clear();
      }
      for (const std::size_t ancestor : offered) {
        if (std::ranges::count(known, ancestor) == 0) known.push_back(ancestor);
      }
    }
    known.push_back(theory);
    return known;
  }

  Numbers declarations(std::size_t theory, std::size_t table) const {
    Numbers all;
    for (const std::size_t ancestor : ancestry(theory)) {
      for (const std::size_t declaration : sources_[ancestor].declared.at(table)) all.push_back(declaration);
    }
    return all;
  }

  void check_tables(const Theory& theory, std::size_t number) const {
    REQUIRE(theory.get<Transcript<0>>().seen == declarations(number, 0));
    REQUIRE(theory.get<Transcript<1>>().seen == declarations(number, 1));
  }

  testing::Dice dice_;
  std::vector<Source> sources_;
  std::vector<Theory> finished_;
  std::size_t declarations_ = 0;
};

TEST_CASE("a theory has the declarations of each ancestor once, in the order of its imports") {
  for (unsigned seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    ImportGraph graph(seed);
    for (int i = 0; i < 10; ++i) graph.add_theory();
    graph.check_finished();
  }
}

}  // namespace
}  // namespace scholium
