// PDF's syntax: numbers, strings, and a file of numbered objects that ends with a table of where each one starts.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace llang::pdf {

// To a thousandth, and within 32,767 of zero. What is not a number is 0.
std::string decimal(double number);
// As UTF-16 in hexadecimal, so that no character needs escaping.
std::string utf16_digits(char32_t code);
// A string for a viewer to show outside the pages.
std::string text_string(std::string_view utf8);

using ObjectId = std::size_t;
std::string reference(ObjectId id);

class ObjectFile {
 public:
  // A number for an object that others refer to before it is written.
  ObjectId reserve();
  // `entries` are those of a dictionary, without its brackets.
  void write(ObjectId id, std::string_view entries);
  ObjectId add(std::string_view entries);
  ObjectId add_stream(std::string_view bytes, std::string_view entries = "");
  ObjectId add_deflated_stream(std::string_view packed, std::string_view entries);
  std::string finish(ObjectId catalogue, ObjectId information);

 private:
  void begin(ObjectId id);

  // The bytes past ASCII mark the file as binary.
  std::string bytes_ = "%PDF-1.4\n%\xE2\xE3\xCF\xD3\n";
  std::vector<std::size_t> offsets_;  // from object 1
};

}  // namespace llang::pdf
