#pragma once

#include "text/parse/source_files.hpp"

namespace llang::text {

// A file's `model` declarations as one LDraw document, each line on the line where it stands in the source. Its
// names are also those of the file's parts, so that they are looked for as a part line's are.
std::unique_ptr<ldraw::Document> gather_models(const Phrase& whole, const TextSource& source, const std::string& path);

// What a Part phrase names: a model of its own file or of one that this imports, else a .dat beside its file, else a
// part of the library. Throws a TextError if that is nothing.
tree::Part find_part(const Phrase& literal, const SourceFile& user, const SourceFiles& files);

}  // namespace llang::text
