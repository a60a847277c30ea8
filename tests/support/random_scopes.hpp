#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

// Random programs in which nested functions share a few names, and what docs/text-form.md says that they print.
//
// A program is drawn as a tree of its own. lrun gets its text, and the oracle runs the tree. The three files that
// implement this header include nothing from src/, so a fault in the parser or the translator cannot be in both.
namespace llang::test::scopes {

struct Node {
  enum class Kind : std::uint8_t {
    Number,    // 7, with its digits as the name
    Name,      // name
    Mix,       // (2 * A + 3 * B + 1) % 97, where A and B are the children
    Parity,    // A % 2
    Lessen,    // (A - 1) % 3
    Choice,    // B if A else C
    Sum,       // sum([A for name in 2])
    Call,      // A(B, ...)
    Arrow,     // (parameters) => A
    Block,     // A; B; ...
    Assign,    // name = A
    Increase,  // name += A
    Print,     // print A + 0, since null would print as nothing
    If,        // if A { B }
    For,       // for name in 2 { A }
    Define,    // def name(parameters) { A }
    Return,    // return A
    Global,    // global name
    Nonlocal,  // nonlocal name
  };

  Kind kind;
  std::string name;
  std::vector<Node> children;
  std::vector<std::string> parameters;
};

using enum Node::Kind;

// A Block; the same for the same seed.
Node random_program(std::uint64_t seed);

// In the text form.
std::string spell(const Node& node);

// The oracle. It gives nothing for a program that runs for long, fails, or does what the manual leaves open.
std::optional<std::string> expected_output(const Node& program);

}  // namespace llang::test::scopes
