#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

// What a built-in takes. Counts, named arguments and the manual's spelling all follow from it.
namespace llang::tree {

struct Parameter {
  enum class Kind : std::uint8_t {
    Required,
    Optional,         // sort(list[, key])
    Also,             // put(p[, x, level, z]): optional, and written in the brackets of the one before
    ZeroUnlessGiven,  // range([from, ]to): the first, yet the one that is left out
    UnlessVector,     // move(p, x, y, z): all of these are given, or none
    Repeated          // dict(key, value, ...): together they come any number of times
  };

  constexpr Parameter() = default;
  constexpr Parameter(const char* spelling, Kind need = Kind::Required) : name(spelling), kind(need) {}

  std::string_view name;  // empty for more of the one before
  Kind kind = Kind::Required;
};

namespace parameter_kinds {
constexpr Parameter optional(const char* name) { return {name, Parameter::Kind::Optional}; }
constexpr Parameter also(const char* name) { return {name, Parameter::Kind::Also}; }
constexpr Parameter zero_unless_given(const char* name) { return {name, Parameter::Kind::ZeroUnlessGiven}; }
constexpr Parameter unless_vector(const char* name) { return {name, Parameter::Kind::UnlessVector}; }
constexpr Parameter repeated(const char* name) { return {name, Parameter::Kind::Repeated}; }
}  // namespace parameter_kinds

class Parameters {
 public:
  static constexpr std::size_t any = SIZE_MAX;

  template <typename... Each>
  constexpr explicit Parameters(const Each&... each) : all_{Parameter(each)...}, size_(sizeof...(each)) {}

  [[nodiscard]] std::span<const Parameter> all() const { return {all_.data(), size_}; }
  [[nodiscard]] std::size_t count(Parameter::Kind kind) const;
  [[nodiscard]] std::size_t least() const { return count(Parameter::Kind::Required); }
  [[nodiscard]] std::size_t most() const { return count(Parameter::Kind::Repeated) == 0 ? size_ : any; }
  [[nodiscard]] bool accept(std::size_t arguments) const;
  // "x[, y[, z]]"
  [[nodiscard]] std::string spelling() const;

 private:
  std::array<Parameter, 4> all_;
  std::size_t size_;
};

}  // namespace llang::tree
