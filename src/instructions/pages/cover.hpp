#pragma once

#include <string>

#include "instructions/pages/pages.hpp"
#include "instructions/steps/assemblies.hpp"

namespace llang::instructions {

struct CoverFacts {
  std::string title;
  std::string subtitle;  // the model's own first line, if it has a title there
  std::string parts;
  std::string size;
  std::string credit;
};

CoverFacts cover_facts(const std::string& title, const Assemblies& assemblies, ldraw::Model& model,
                       parts::Catalogue& catalogue);

Panel cover(const CoverFacts& facts, std::span<const draw::Part> parts, const Camera& camera, const Pages& pages,
            Pictures& pictures);

}  // namespace llang::instructions
