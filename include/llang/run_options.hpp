#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace llang {

namespace picture {
class Picture;
}
namespace ldraw {
class Model;
}

// A model that has been read. A client can only keep it, and hand it back.
using ModelHandle = std::shared_ptr<ldraw::Model>;

struct Debugging;

enum class Format : std::uint8_t { Ldraw, Text, Json };

inline constexpr std::uint64_t default_max_parts = 10'000'000;
inline constexpr std::uint64_t default_max_memory = std::uint64_t{2} << 30;
inline constexpr std::uint64_t last_frame = UINT64_MAX;

struct RunOptions {
  std::vector<std::string> arguments;
  ModelHandle input;                                // the model in the mailbox
  std::shared_ptr<const picture::Picture> picture;  // or else the picture in it
  Format format = Format::Ldraw;
  std::map<std::string, std::string> option_values;  // by name, for the program's option(...)
  std::optional<std::uint64_t> frame;                // write only this one, counted from 1, or last_frame
  std::optional<std::uint64_t> seed;
  std::optional<std::uint64_t> max_steps;
  std::uint64_t max_parts = default_max_parts;
  std::uint64_t max_memory = default_max_memory;  // in bytes
  Debugging* debugging = nullptr;                 // see debugging.hpp
  bool trace = false;
  bool show_variables = false;
  bool specialise = true;  // tests turn it off, to hold the specialised nodes against the general ones
};

}  // namespace llang
