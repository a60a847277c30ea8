#pragma once

#include <string_view>

#include "llang/diagnostic.hpp"

namespace llang::cli {

// What the core's messages call a setting on the command line.
constexpr std::string_view flag_for(Setting setting) {
  switch (setting) {
    case Setting::IncludeFolders: return "-I";
    case Setting::Input: return "--input";
    case Setting::MaxMemory: return "--max-memory";
    case Setting::MaxPages: return "--max-pages";
    case Setting::MaxParts: return "--max-parts";
    case Setting::MaxSteps: return "--max-steps";
    case Setting::Strength: return "--strength";
  }
  return {};
}

}  // namespace llang::cli
