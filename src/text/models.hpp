#pragma once

#include "text/phrase.hpp"
#include "text/text_source.hpp"

namespace llang::text {

// The program's `model` declarations as one LDraw document, each line on the line where it stands in the source.
std::unique_ptr<ldraw::Document> gather_models(const Phrase& whole, const TextSource& source, const std::string& path);

// What a Part phrase names. Throws a Mistake if that is nothing.
syntax::Part find_part(const Phrase& literal, const ldraw::Document& models);

}  // namespace llang::text
