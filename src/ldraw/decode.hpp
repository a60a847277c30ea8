#pragma once

#include <string>

namespace llang::ldraw {

// A text file's bytes as UTF-8, whatever it was saved in, with every line ending in LF or CRLF and with no-break spaces
// and DOS end-of-file bytes turned into spaces. Throws a Failure for a binary file.
std::string decode(std::string bytes, const std::string& path);

// As decode, but it changes no character within a line.
std::string decode_verbatim(std::string bytes, const std::string& path);

[[noreturn]] void refuse_foreign_file(const std::string& path, const std::string& why);

}  // namespace llang::ldraw
