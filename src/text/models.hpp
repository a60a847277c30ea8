#pragma once

#include "text/source_files.hpp"

namespace llang::text {

// A file's `model` declarations as one LDraw document, each line on the line where it stands in the source.
std::unique_ptr<ldraw::Document> gather_models(const Phrase& whole, const TextSource& source, const std::string& path);

// What a Part phrase names, in its own file or in one that this imports. Throws a TextError if that is nothing.
syntax::Part find_part(const Phrase& literal, const SourceFile& user, const SourceFiles& files);

}  // namespace llang::text
