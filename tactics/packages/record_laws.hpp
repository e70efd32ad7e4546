#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <mutex>
#include <tuple>

#include "tactics/packages/record_table.hpp"

namespace scholium {

/// The equations about two fields of one record, inherited or its own. There are quadratically many, so each is derived
/// when it is first needed. Threads may share one.
class RecordLaws {
 public:
  enum class Law : std::uint8_t {
    Select,   ///< x (x_update ?f ?r) = ?f (x ?r), or x (y_update ?f ?r) = x ?r
    Reorder,  ///< x_update ?f (y_update ?g ?r) = y_update ?g (x_update ?f ?r), or one update if x is y
    Restore,  ///< x_update (λ_. x ?r) ?r = ?r
  };

  Thm get(const Record& record, Law law, std::size_t outer, std::size_t inner);

 private:
  std::mutex mutex_;
  std::map<std::tuple<Law, std::size_t, std::size_t>, Thm> known_;
};

}  // namespace scholium
