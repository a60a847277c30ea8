#include <array>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <limits>
#include <random>

#include "base/format.hpp"
#include "base/unicode.hpp"
#include "pdf/document.hpp"
#include "support/catch.hpp"

namespace llang::pdf {
namespace {

using namespace std::string_literals;

// What a shell command writes to both its streams.
std::string output_of_command(const std::string& command) {
  FILE* const pipe = popen(format("({}) 2>&1", command).c_str(), "r");
  REQUIRE(pipe != nullptr);
  std::string output;
  for (int byte = 0; (byte = std::fgetc(pipe)) != EOF;) output += static_cast<char>(byte);
  pclose(pipe);
  return output;
}

bool has_pdf_readers() {
  if (output_of_command("for tool in qpdf pdftotext pdftoppm gs; do command -v $tool >/dev/null || echo no; done")
          .empty())
    return true;
  WARN("SKIPPED: this needs qpdf, poppler and Ghostscript");
  return false;
}

// The command has the file as $pdf.
std::string reading_of(const std::string& pdf, const std::string& command) {
  const auto path = std::filesystem::temp_directory_path() / format("lrun-test-{}.pdf", std::random_device()());
  std::ofstream(path, std::ios::binary) << pdf;
  std::string output = output_of_command(format("pdf='{}'; {}", path.string(), command));
  std::filesystem::remove(path);
  return output;
}

std::string qpdf_complaints(const std::string& pdf) {
  return reading_of(pdf, "qpdf --check \"$pdf\" >/dev/null || echo failed");
}

// Two pages of 100 x 80.
std::string sample_pdf() {
  Document document({100, 80}, "A (title) \\ 積");
  const std::vector<std::uint8_t> red_over_blue{255, 0, 0, 255, 0, 0, 0, 0, 255, 0, 0, 255};
  const ImageId image = document.add(compress_image(1, 4, red_over_blue));
  document.new_page();
  document.bookmark("First)");
  document.rectangle({0, 0, 30, 20}, {.fill = 0x00FF00});
  document.rectangle({40, 0, 30, 30}, {.fill = 0xFF00FF}, 12);
  document.circle({85, 15}, 10, {.stroke = 0x00FFFF, .line_width = 4});
  document.lines(std::array<Point, 3>{{{40, 40}, {70, 40}, {40, 70}}}, {.fill = 0xFFFF00});
  document.image(image, {0, 30, 20, 40});
  document.text({98, 75}, "I", {50, 0, true}, Align::right);
  document.new_page();
  document.bookmark("Второй 😀");
  document.image(image, {0, 0, 10, 10});
  return document.finish();
}

TEST_CASE("a PDF's table says where each object starts") {
  const std::string pdf = sample_pdf();
  const std::size_t table = std::stoul(pdf.substr(pdf.rfind("startxref\n") + 10));
  REQUIRE(pdf.substr(table, 7) == "xref\n0 ");
  const std::size_t count = std::stoul(pdf.substr(table + 7));
  const std::size_t rows = pdf.find('\n', table + 7) + 1;
  REQUIRE(count > 10);
  for (std::size_t id = 1; id < count; ++id) {
    const std::string start = format("{} 0 obj\n", id);
    CHECK(pdf.substr(std::stoul(pdf.substr(rows + 20 * id, 10)), start.size()) == start);
  }
  CHECK(pdf.substr(rows + 20 * count, 7) == "trailer");
}

TEST_CASE("a PDF is the same each time, and holds an image once") {
  const std::string pdf = sample_pdf();
  CHECK((pdf == sample_pdf()));
  REQUIRE(pdf.find("/Subtype/Image") != std::string::npos);
  CHECK(pdf.find("/Subtype/Image") == pdf.rfind("/Subtype/Image"));
}

TEST_CASE("other programs find a PDF's pages, title and outline") {
  if (!has_pdf_readers()) return;
  const std::string pdf = sample_pdf();
  CHECK(qpdf_complaints(pdf).empty());
  CHECK(reading_of(pdf, "qpdf --show-npages \"$pdf\"") == "2\n");
  CHECK(reading_of(pdf, "pdfinfo -enc UTF-8 \"$pdf\" | sed -n 's/^Title: *//p'") == "A (title) \\ 積\n");
  CHECK(reading_of(pdf, "qpdf --json \"$pdf\" --json-key=outlines | grep -E 'title|posfrom1' | tr -d ' \",'") ==
        "destpageposfrom1:1\ntitle:First)\ndestpageposfrom1:2\ntitle:Второй😀\n");
}

TEST_CASE("other programs draw a PDF's shapes in their places") {
  if (!has_pdf_readers()) return;
  const std::string command =
      GENERATE("pdftoppm -r 72 -l 1 \"$pdf\""s, "gs -q -sDEVICE=ppmraw -r72 -dLastPage=1 -o - \"$pdf\""s);
  const std::string file = reading_of(sample_pdf(), command);
  REQUIRE(file.starts_with("P6"));
  const std::string pixels = file.substr(file.size() - 100 * 80 * 3);
  const auto colour_at = [&](std::size_t x, std::size_t y) {
    std::string digits;
    for (const char sample : pixels.substr(3 * (100 * y + x), 3))
      digits += format("{:02x}", static_cast<std::uint8_t>(sample));
    return digits;
  };
  CHECK(colour_at(1, 1) == "00ff00");
  CHECK(colour_at(55, 1) == "ff00ff");
  CHECK(colour_at(41, 1) == "ffffff");  // the round corner
  CHECK(colour_at(85, 5) == "00ffff");
  CHECK(colour_at(85, 15) == "ffffff");  // inside the ring
  CHECK(colour_at(45, 45) == "ffff00");
  CHECK(colour_at(65, 65) == "ffffff");
  CHECK(colour_at(10, 32) == "ff0000");
  CHECK(colour_at(10, 67) == "0000ff");
  CHECK(colour_at(90, 60) == "000000");  // the letter
}

TEST_CASE("any text is copied back from a PDF") {
  if (!has_pdf_readers()) return;
  std::string many;
  for (char32_t code = 0x4E00; code < 0x4F40; ++code) append_utf8(many, code);
  const auto copied = [is_bold = GENERATE(false, true)](const std::string& text) {
    Document document({3000, 100}, text);
    document.text({10, 50}, text, {10, 0, is_bold});
    const std::string pdf = document.finish();
    CHECK(qpdf_complaints(pdf).empty());
    return reading_of(pdf, "pdftotext -enc UTF-8 -nopgbrk -raw \"$pdf\" -");
  };
  for (const std::string& text :
       {"a) Tj (b\\ <c> %d /e endstream"s, "Zoë Ωμέγα Кирпич 積木 😀🧱"s, "a\x01\x1B\x7Fz"s, many}) {
    CHECK(copied(text) == text + '\n');
  }
  CHECK(copied("one\xFF\0two\nthree\xC3"s) == "one\uFFFD\uFFFDtwo three\uFFFD\n");
}

TEST_CASE("a PDF with no page, or with senseless numbers, is still sound") {
  if (!has_pdf_readers()) return;
  CHECK(reading_of(Document({100, 100}, "").finish(), "qpdf --show-npages \"$pdf\"") == "1\n");
  Document document({100, 100}, "");
  for (const double number :
       {std::numeric_limits<double>::quiet_NaN(), std::numeric_limits<double>::infinity(), -1e300, 1e-300}) {
    document.rectangle({number, 0, number, 10}, {.fill = 0}, number);
    document.text({number, number}, "a", {10});
  }
  document.lines({}, {.stroke = 0});
  const std::string pdf = document.finish();
  CHECK(qpdf_complaints(pdf).empty());
  CHECK(reading_of(pdf, "pdftoppm -r 10 \"$pdf\" >/dev/null").empty());
}

TEST_CASE("characters past a font's last number are replaced") {
  std::string text;
  for (char32_t code = 0x20000; code < 0x20000 + 65534; ++code) append_utf8(text, code);
  EmbeddedFont font;
  CHECK(font.encode(text).ends_with("FFFEFFFF>"));
  CHECK(font.encode("a\uFFFD\U00020000") == "<000100010002>");
}

}  // namespace
}  // namespace llang::pdf
