#include "repl/loader/cache.hpp"

#define XXH_INLINE_ALL
#include <xxhash.h>

#include <algorithm>
#include <bit>
#include <chrono>
#include <cstdint>
#include <system_error>
#include <utility>

#include "repl/loader/bytes.hpp"
#include "repl/loader/files.hpp"

namespace scholium {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kExtension = ".checked";
constexpr std::size_t kDigestLength = 32;
constexpr std::uintmax_t kCapacity = std::uintmax_t{1} << 30;

enum class EventTag : std::uint8_t { Theorem, Diagnostic, Output };

void write_head(ByteWriter& out, EventTag tag, const Place& place, const std::string& text) {
  out.number(static_cast<std::uint64_t>(tag));
  out.number(place.span.begin);
  out.number(place.span.end);
  out.text(text);
}

void write_event(ByteWriter& out, const Event& event) {
  if (const auto* theorem = std::get_if<TheoremEvent>(&event)) {
    write_head(out, EventTag::Theorem, theorem->place, theorem->name);
    out.text(theorem->theory);
    out.number(static_cast<std::uint64_t>(theorem->status));
    out.number(std::bit_cast<std::uint64_t>(theorem->seconds));
  } else if (const auto* diagnostic = std::get_if<Diagnostic>(&event)) {
    write_head(out, EventTag::Diagnostic, diagnostic->place, diagnostic->message);
    out.number(static_cast<std::uint64_t>(diagnostic->severity));
  } else if (const auto* output = std::get_if<Output>(&event)) {
    write_head(out, EventTag::Output, output->place, output->text);
  }
}

Event read_event(ByteReader& in, const std::shared_ptr<const Source>& source) {
  const auto tag = static_cast<EventTag>(in.number());
  const Place place{source, {in.number(), in.number()}};
  const std::string text(in.text());
  switch (tag) {
    case EventTag::Theorem:
      return TheoremEvent{std::string(in.text()),
                          text,
                          place,
                          static_cast<TheoremEvent::Status>(in.number()),
                          std::bit_cast<double>(in.number()),
                          true};
    case EventTag::Diagnostic: return Diagnostic{static_cast<Diagnostic::Severity>(in.number()), place, text};
    case EventTag::Output: return Output{place, text};
  }
  throw EncodingError("an event of an unknown kind");
}

}  // namespace

std::string digest(std::string_view bytes) {
  const XXH128_hash_t hash = XXH3_128bits(bytes.data(), bytes.size());
  std::string digits;
  for (const std::uint64_t half : {hash.high64, hash.low64}) {
    for (int shift = 60; shift >= 0; shift -= 4) digits += "0123456789abcdef"[(half >> shift) & 15];
  }
  return digits;
}

fs::path Cache::path_of(const std::string& key) const { return folder_ / (key + std::string(kExtension)); }

std::optional<CacheEntry> Cache::load(const std::string& key, const std::shared_ptr<const Source>& source) const {
  try {
    const std::string bytes = read_file(path_of(key), kCapacity);
    const std::string_view contents = std::string_view(bytes).substr(std::min(kDigestLength, bytes.size()));
    ByteReader in(contents);
    if (!bytes.starts_with(digest(contents)) || in.text() != key) return std::nullopt;
    CacheEntry entry{.image = std::string(in.text())};
    entry.allowed_sorry = in.number() != 0;
    while (!in.at_end()) entry.events.push_back(read_event(in, source));
    return entry;
  } catch (const FileError&) {
    return std::nullopt;
  } catch (const EncodingError&) {
    return std::nullopt;
  }
}

void Cache::store(const std::string& key, const CacheEntry& entry) const {
  ByteWriter out;
  out.text(key);
  out.text(entry.image);
  out.number(entry.allowed_sorry ? 1 : 0);
  for (const Event& event : entry.events) write_event(out, event);
  try {
    std::error_code ignored;
    fs::create_directories(folder_, ignored);
    write_file_atomically(path_of(key), digest(out.bytes()) + out.bytes());
  } catch (const FileError&) {
    // The next run checks the theory again.
  }
}

void Cache::trim() const {
  const fs::path stamp = folder_ / ".trimmed";
  std::error_code error;
  const fs::file_time_type last = fs::last_write_time(stamp, error);
  if (!error && fs::file_time_type::clock::now() - last < std::chrono::hours(1)) return;
  try {
    write_file(stamp, "");
  } catch (const FileError&) {
    return;
  }
  std::vector<std::pair<fs::file_time_type, fs::path>> entries;
  std::error_code ignored;
  for (fs::directory_iterator file(folder_, error), end; !error && file != end; file.increment(error)) {
    if (file->path().extension() == kExtension) entries.emplace_back(file->last_write_time(ignored), file->path());
  }
  std::ranges::sort(entries, std::greater());
  std::uintmax_t total = 0;
  for (const auto& [time, path] : entries) {
    const std::uintmax_t size = fs::file_size(path, error);
    if (!error) total += size;
    if (total > kCapacity) fs::remove(path, ignored);
  }
}

}  // namespace scholium
