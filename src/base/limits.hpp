#pragma once

#include <cstddef>
#include <cstdint>

// Every bound that a user cannot change; the others are in llang/run_options.hpp. docs/files.md lists them.
namespace llang::limits {

inline constexpr std::size_t mebibyte = std::size_t{1} << 20;

// A file, or what an archive unpacks to.
inline constexpr std::size_t file_bytes = 256 * mebibyte;
// Submodels, brackets, lists and commands, each counted on its own.
inline constexpr std::size_t nesting = 1'000;
inline constexpr std::size_t calls = 100'000;
inline constexpr std::size_t stack_bytes = 256 * mebibyte;
inline constexpr std::size_t map_keys = 1'000'000'000;
inline constexpr std::size_t integer_digits = 1'000'000;
// Of a picture in the mailbox, which takes four bytes for each.
inline constexpr std::uint64_t picture_pixels = 120'000'000;
// How far from the origin a cell of bricks() or a stud of put() may lie.
inline constexpr std::int64_t grid = 1'000'000'000;
// In LDraw units. Beyond this a double no longer holds every whole number's neighbourhood.
inline constexpr double coordinate = 1e15;
// One part's triangles, lines and subfiles, once those are dissolved. A baseplate of 48 x 48 studs has a third of this.
inline constexpr std::uint64_t shapes_in_a_part = 1'000'000;
// How far a part may reach from its own origin, in LDraw units.
inline constexpr double part_reach = 100'000;
// Of all the kinds of part in a model. Each takes some 200 bytes.
inline constexpr std::uint64_t triangles_in_all = 5'000'000;
// How many boxes and triangles one inspection may test. That takes about a minute.
inline constexpr std::uint64_t steps_of_inspection = 3'000'000'000;
// Each step of instructions draws all that is built so far.
inline constexpr std::uint64_t parts_in_instructions = 250'000;
// Of one kind, for one file. Whoever has more to read than this is better served by a quick end.
inline constexpr std::size_t messages = 100;

}  // namespace llang::limits
