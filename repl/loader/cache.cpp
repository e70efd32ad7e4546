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
#include "repl/loader/output.hpp"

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
    out.number(theorem->postulates.size());
    for (const std::string& postulate : theorem->postulates) out.text(postulate);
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
    case EventTag::Theorem: {
      TheoremEvent theorem{std::string(in.text()),
                           text,
                           place,
                           static_cast<TheoremEvent::Status>(in.number()),
                           std::bit_cast<double>(in.number()),
                           true};
      for (std::uint64_t count = in.number(); count > 0; --count) theorem.postulates.emplace_back(in.text());
      return theorem;
    }
    case EventTag::Diagnostic: return Diagnostic{static_cast<Diagnostic::Severity>(in.number()), place, text};
    case EventTag::Output: return Output{place, text};
  }
  throw EncodingError("an event of an unknown kind");
}

bool is_closed_to_writing(std::error_code error) {
  return error == std::errc::permission_denied || error == std::errc::operation_not_permitted ||
         error == std::errc::read_only_file_system || error == std::errc::not_a_directory;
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
    if (std::error_code error; !fs::create_directories(folder_, error) && error)
      throw FileError("make", folder_, error);
    write_file(path_of(key), digest(out.bytes()) + out.bytes(), Durability::Disposable);
  } catch (const FileError& error) {
    if (!is_closed_to_writing(error.cause())) throw;
  }
}

void Cache::trim() const {
  const fs::path stamp = folder_ / ".trimmed";
  std::error_code error;
  const fs::file_time_type last = fs::last_write_time(stamp, error);
  if (!error && fs::file_time_type::clock::now() - last < std::chrono::hours(1)) return;
  try {
    write_file(stamp, "", Durability::Disposable);
  } catch (const FileError&) {
    return;
  }
  std::vector<std::pair<fs::file_time_type, fs::path>> entries;
  std::error_code ignored;
  for (fs::directory_iterator file(folder_, error), end; !error && file != end; file.increment(error)) {
    if (file->path().extension() == kExtension) entries.emplace_back(file->last_write_time(ignored), file->path());
    // A run that was killed can leave a draft, where the file system has no files without names.
    const bool is_draft = file->path().filename().string().starts_with(kDraftPrefix);
    if (is_draft && fs::file_time_type::clock::now() - file->last_write_time(ignored) > std::chrono::hours(24))
      fs::remove(*file, ignored);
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
