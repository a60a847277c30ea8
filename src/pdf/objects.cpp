#include "pdf/objects.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>

#include "base/format.hpp"
#include "pdf/text.hpp"
#include "picture/deflate.hpp"

namespace llang::pdf {

std::string decimal(double number) {
  if (std::isnan(number)) return "0";
  std::string digits = format("{:.3f}", std::clamp(number, -32767.0, 32767.0));
  digits.erase(digits.find_last_not_of('0') + 1);
  if (digits.ends_with('.')) digits.pop_back();
  return digits;
}

std::string utf16_digits(char32_t code) {
  if (code < 0x10000) return format("{:04X}", std::uint32_t{code});
  const std::uint32_t beyond = code - 0x10000;
  return format("{:04X}{:04X}", 0xD800 + (beyond >> 10), 0xDC00 + (beyond & 0x3FF));
}

std::string text_string(std::string_view utf8) {
  // A title has one line to stand in.
  constexpr std::size_t most_characters = 1000;
  std::string digits = "<FEFF";
  for (const char32_t code : characters_of(utf8).substr(0, most_characters)) digits += utf16_digits(code);
  return digits + '>';
}

std::string reference(ObjectId id) { return format("{} 0 R", id); }

ObjectId ObjectFile::reserve() {
  offsets_.push_back(0);
  return offsets_.size();
}

void ObjectFile::begin(ObjectId id) {
  offsets_[id - 1] = bytes_.size();
  bytes_ += format("{} 0 obj\n", id);
}

void ObjectFile::write(ObjectId id, std::string_view entries) {
  begin(id);
  bytes_ += format("<<{}>>\nendobj\n", entries);
}

ObjectId ObjectFile::add(std::string_view entries) {
  const ObjectId id = reserve();
  write(id, entries);
  return id;
}

ObjectId ObjectFile::add_stream(std::string_view bytes, std::string_view entries) {
  return add_deflated_stream(picture::deflated(bytes, 6), entries);
}

ObjectId ObjectFile::add_deflated_stream(std::string_view packed, std::string_view entries) {
  const ObjectId id = reserve();
  begin(id);
  bytes_ += format("<<{}/Filter/FlateDecode/Length {}>>\nstream\n", entries, packed.size());
  bytes_ += packed;
  bytes_ += "\nendstream\nendobj\n";
  return id;
}

std::string ObjectFile::finish(ObjectId catalogue, ObjectId information) {
  const std::size_t table = bytes_.size();
  const std::size_t rows = offsets_.size() + 1;
  bytes_ += format("xref\n0 {}\n0000000000 65535 f \n", rows);
  for (const std::size_t offset : offsets_) bytes_ += format("{:010} 00000 n \n", offset);
  bytes_ += format("trailer\n<</Size {}/Root {}/Info {}>>\nstartxref\n{}\n%%EOF\n", rows, reference(catalogue),
                   reference(information), table);
  return std::move(bytes_);
}

}  // namespace llang::pdf
