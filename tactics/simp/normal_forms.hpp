#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "tactics/logic/conv.hpp"

namespace scholium::rewriting {

/// What terms have been simplified to. A long computation does not fill the memory with its intermediate
/// terms: what has not been asked for during the last `capacity` additions may be forgotten.
class NormalForms {
 public:
  /// Valid until the next call.
  const Rewritten* find(const Term& term);
  void remember(const Term& term, const Rewritten& result, std::size_t capacity);

 private:
  struct Entry {
    Term term;
    Rewritten result;
  };

  class Table {
   public:
    std::size_t size() const { return entries_.size(); }
    const Entry* find(const Term& term) const;
    const Entry& set(const Entry& entry);

   private:
    struct Slot {
      std::uint32_t hash = 0;
      std::uint32_t number = 0;  ///< Of the entry, counting from 1.
    };
    std::size_t position(const Term& term) const;
    void grow();

    std::vector<Entry> entries_;
    std::vector<Slot> slots_;
  };

  Table young_;
  Table old_;
};

}  // namespace scholium::rewriting
