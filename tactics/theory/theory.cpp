#include "tactics/theory/theory.hpp"

#include <algorithm>
#include <atomic>
#include <unordered_set>

namespace scholium {
namespace {

/// What one finished theory declares to one table, oldest first. Its layer owns the declarations.
using Run = std::shared_ptr<std::vector<const Datum*>>;

/// One declaration in a table's log, and the table as of then, once someone has asked for it.
struct LogEntry {
  const void* table() const { return std::atomic_ref(folded).load(std::memory_order_acquire); }

  /// Two threads may fold at once; the first to finish is kept.
  const void* keep(std::shared_ptr<const void> table) const {
    const void* expected = nullptr;
    if (!std::atomic_ref(folded).compare_exchange_strong(expected, table.get())) return expected;
    owner = std::move(table);
    return owner.get();
  }

  Datum datum;
  Reach reach;
  std::shared_ptr<const Theory::Inclusion> inclusion = nullptr;  ///< If set, it stands in place of the datum.
  Run run = nullptr;                                             ///< And so does this.
  mutable const void* folded = nullptr;
  mutable std::shared_ptr<const void> owner = nullptr;
};

using Layers = std::vector<std::shared_ptr<const Theory::Layer>>;

}  // namespace

struct Theory::Contents {
  void log(Name table, LogEntry entry) {
    const List<LogEntry>* earlier = logs.find(table);
    logs.set(table, (earlier != nullptr ? *earlier : List<LogEntry>()).prepend(std::move(entry)));
  }
  void log(const Declaration& declaration) { log(declaration.table, {declaration.datum, declaration.reach}); }

  Name name;
  std::shared_ptr<const Layers> layers = std::make_shared<const Layers>();
  List<Declaration> declarations = {};
  Map<Name, List<LogEntry>> logs = {};
  std::shared_ptr<const Contents> beginning = nullptr;  ///< Before its first declaration.
  Naming naming = {};
  Map<Name, Run> runs = {};  ///< Only in the `beginning` of a layer: the layer's declarations by table.
};

Theory::Theory(Contents contents) : contents_(std::make_shared<const Contents>(std::move(contents))) {}

Theory Theory::begin(Name name, std::span<const Theory> imports) {
  Contents contents{name};
  Layers layers;
  std::unordered_set<const Layer*> known;
  for (const Theory& import : imports) {
    const Layers& offered = *import.contents_->layers;
    const auto is_known = [&](const auto& layer) { return known.contains(layer.get()); };
    // It may have everything so far, with its tables already folded.
    const bool has_all = std::ranges::count_if(offered, is_known) == std::ssize(layers);
    for (const auto& layer : offered) {
      if (!known.insert(layer.get()).second || has_all) continue;
      layers.push_back(layer);
      layer->beginning->runs.for_each([&](Name table, const Run& run) {
        contents.log(table, {0, Reach::Target, nullptr, run});
      });
    }
    if (has_all) {
      layers = offered;
      contents.logs = import.contents_->logs;
    }
  }
  contents.layers = std::make_shared<const Layers>(std::move(layers));
  contents.beginning = std::make_shared<const Contents>(contents);
  return Theory(std::move(contents));
}

Theory Theory::end() const {
  Contents contents = *contents_;
  Layers layers = *contents.layers;
  const auto beginning = std::make_shared<Contents>(*contents.beginning);
  for (const Declaration& declaration : contents.declarations) {
    if (!beginning->runs.contains(declaration.table))
      beginning->runs.set(declaration.table, std::make_shared<Run::element_type>());
    (*beginning->runs.find(declaration.table))->push_back(&declaration.datum);
  }
  beginning->runs.for_each([](Name, const Run& run) { std::ranges::reverse(*run); });
  layers.push_back(std::make_shared<const Layer>(Layer{contents.name, contents.declarations, beginning}));
  contents.layers = std::make_shared<const Layers>(std::move(layers));
  return Theory(std::move(contents));
}

Theory Theory::as_of(Name name, std::size_t count) const {
  const auto ancestor = std::ranges::find(layers(), name, &Layer::name);
  const Layer layer = ancestor != layers().end() ? **ancestor : Layer{name, declarations(), contents_->beginning};
  Contents contents = *layer.beginning;
  contents.runs = {};
  contents.beginning = std::make_shared<const Contents>(contents);
  contents.declarations = layer.declarations;
  while (contents.declarations.size() > count) contents.declarations = contents.declarations.tail();
  for (const Declaration& declaration : contents.declarations.oldest_first()) contents.log(declaration);
  return Theory(std::move(contents));
}

Name Theory::name() const { return contents_->name; }
const Theory::Naming& Theory::naming() const { return contents_->naming; }

Theory Theory::with_naming(Naming naming) const {
  Contents contents = *contents_;
  contents.naming = std::move(naming);
  return Theory(std::move(contents));
}

std::string Theory::root() const {
  std::string qualifier = name().str();
  std::ranges::replace(qualifier, '.', '_');  // The first dot of a full name ends its theory.
  return qualifier + "?." + naming().qualifiers;
}

Name Theory::qualify(Name base) const { return NamePath(root()).full_name().str() + base.str(); }

std::vector<Theory::Declaration> Theory::declarations_after(std::size_t count) const {
  std::vector<Declaration> newer;
  for (const auto* log = &declarations(); log->size() > count; log = &log->tail()) newer.push_back(log->head());
  std::ranges::reverse(newer);
  return newer;
}

const List<Theory::Declaration>& Theory::declarations() const { return contents_->declarations; }
std::span<const std::shared_ptr<const Theory::Layer>> Theory::layers() const { return *contents_->layers; }

Theory Theory::declare(Declaration declaration) const {
  Contents contents = *contents_;
  contents.declarations = contents.declarations.prepend(std::move(declaration));
  contents.log(contents.declarations.head());
  return Theory(std::move(contents));
}

Theory Theory::include(const Theory& body, Morphism morphism) const {
  Contents contents = *contents_;
  const auto inclusion = std::make_shared<const Inclusion>(Inclusion{body, std::move(morphism)});
  body.contents_->logs.for_each([&](Name table, const auto&) { contents.log(table, {0, Reach::Block, inclusion}); });
  return Theory(std::move(contents));
}

std::vector<Datum> Theory::carried(const Inclusion& inclusion, Name table) {
  std::vector<Datum> declarations;
  for (const LogEntry& entry : *inclusion.body.contents_->logs.find(table)) {
    if (entry.reach != Reach::Notation || inclusion.morphism.keeps_parameters)
      declarations.push_back(inclusion.morphism(entry.datum));
  }
  std::ranges::reverse(declarations);
  return declarations;
}

const void* Theory::fold(Name table, Extend extend) const {
  const List<LogEntry>* log = contents_->logs.find(table);
  if (log == nullptr) return nullptr;
  const void* folded = nullptr;
  std::vector<const LogEntry*> pending;
  for (const LogEntry& entry : *log) {
    if (folded = entry.table(); folded != nullptr) break;
    pending.push_back(&entry);
  }
  // The table is kept at ever closer points on the way, because the newest entries may belong to a proof and go
  // with it; the next proof then starts from near here.
  while (!pending.empty()) {
    const std::size_t left = pending.size() / 8;
    std::vector<Change> batch;
    for (std::size_t i = pending.size(); i > left; --i) {
      const LogEntry& entry = *pending[i - 1];
      if (!entry.run) batch.push_back({entry.inclusion ? nullptr : &entry.datum, entry.inclusion.get()});
      for (std::size_t k = 0; entry.run && k < entry.run->size(); ++k) batch.push_back({(*entry.run)[k], nullptr});
    }
    folded = pending[left]->keep(extend(folded, batch));
    pending.resize(left);
  }
  return folded;
}

}  // namespace scholium
