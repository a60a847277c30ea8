// Run by the build: embed_partmaps OUTPUT.cpp MAP.json...

#include <fstream>
#include <iostream>
#include <iterator>

#include "base/format.hpp"
#include "llang/diagnostic.hpp"
#include "partmap/facts.hpp"

namespace {

std::string as_source(const llang::partmap::Facts& facts) {
  std::string bytes;
  std::string starts = "0,";
  std::size_t size = 0;
  for (const auto& [key, value] : facts) {
    const std::string fact = llang::format("{}\n{}", key, value);
    for (const char byte : fact) bytes += llang::format("'\\{:o}',", static_cast<unsigned char>(byte));
    size += fact.size();
    bytes += '\n';
    starts += llang::format("{},\n", size);
  }
  return llang::format(
      "#include \"partmap/facts.hpp\"\n"
      "static const char text[] = {{{}}};\n"
      "static const std::uint32_t starts[] = {{{}}};\n"
      "llang::partmap::EmbeddedFacts llang::partmap::embedded_facts() {{ return {{{{text, sizeof text}}, starts}}; "
      "}}\n",
      bytes, starts);
}

llang::partmap::Facts read_all(std::span<char*> paths) {
  llang::partmap::Facts all;
  for (const char* const path : paths) {
    std::ifstream file(path, std::ios::binary);
    const std::string json(std::istreambuf_iterator<char>(file), {});
    for (const auto& [key, value] : llang::partmap::read_facts(json, path)) {
      if (all.contains(key) && !key.starts_with("all/")) {
        throw llang::Failure(llang::ExitStatus::WrongCall, llang::error(key + " is in another map too", {}, {path}));
      }
      all[key] += value;
    }
  }
  return all;
}

}  // namespace

int main(int count, char** arguments) {
  try {
    const std::string source = as_source(read_all(std::span(arguments, static_cast<std::size_t>(count)).subspan(2)));
    return (std::ofstream(arguments[1]) << source).flush() ? 0 : 1;
  } catch (const llang::Failure& failure) {
    std::cerr << llang::render(failure.diagnostics.front());
    return 1;
  }
}
