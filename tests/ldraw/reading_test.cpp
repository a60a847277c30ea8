// What docs/files.md says of LDraw text.

#include <boost/algorithm/string.hpp>

#include "base/unicode.hpp"
#include "ldraw/line.hpp"
#include "support/bricks.hpp"
#include "support/catch.hpp"
#include "support/encodings.hpp"
#include "support/running.hpp"

using namespace llang::test;
using boost::algorithm::replace_all_copy;

namespace {

std::string shown(const std::string& model) { return transcript(run_model(model)); }

// The part lines of the model, flattened by a program that prints its input.
std::string flattened(const std::string& model) {
  MemoryFiles files{{"copy.l", "for part in input then print at 0, 0, 0, part"}, {"model.ldr", model}};
  const Outcome outcome = run_file(files, "copy.l", {.options = {}, .input = "model.ldr"});
  const std::size_t first = outcome.output.find("\n1 ") + 1;
  return outcome.messages + outcome.output.substr(first, outcome.output.find("0 STEP") - first);
}

std::string line_error(const std::string& message, const std::string& line) {
  return "test.ldr:1: error: " + message + "\n  in step 1:  " + line +
         "\n  help: a part line is 1, a colour, 12 numbers and a name; save the model again from its editor\n";
}

const std::string triangle = "3 16 0 0 0 1 0 0 0 1 0\n";
const std::string reads_what = "  help: lrun reads .ldr and .mpd models, Studio's .io saves, and .l text\n";

}  // namespace

TEST_CASE("encoding") {
  const std::string model = bricks("main: @CAFÉ€Š ; print 2 café€š: print 1");
  for (const Encoding encoding : encodings) {
    CAPTURE(encoding);
    CHECK(shown(encoded(model, encoding)) == "1\n2\n");
    CHECK(shown(encoded(bricks("print 1"), encoding)) == "1\n");
  }
  SECTION("UTF-16 holds characters of two units") {
    CHECK(shown(encoded(bricks("@𐐀 𐐨: print 1"), Encoding::Utf16Big)) == "1\n");
  }
  SECTION("files that were joined keep their own encodings") {
    CHECK(shown(model + encoded("0 Auteur: René\n", Encoding::Windows1252)) == "1\n2\n");
    CHECK(shown(bricks("@É") + encoded(bricks("é: print 1"), Encoding::Windows1252)) == "1\n");
    CHECK(shown(bricks("@a") + encoded(bricks("a: print 1"), Encoding::Utf8Marked)) == "1\n");
  }
  SECTION("other files are refused") {
    const auto [bytes, why] = GENERATE(table<std::string, std::string>({
        {std::string("\x89PNG\r\n\x1A\n\0\0", 10), "it holds binary data"},
        {"0 Title\n" + std::string(1, '\0'), "it holds binary data"},
        {"<html>\n</html>\n", "none of its lines is LDraw"},
        {"Pancakes\n2 eggs\n1 cup of flour\n", "none of its lines is LDraw"},
        {std::string("\xFF\xFE\x30\0\x20", 5), "its UTF-16 is cut short"},
        {std::string("\xFF\xFE\0\xD8\x30\0", 6), "it starts as UTF-16 text, but is none"},
    }));
    CHECK(shown(bytes) == "test.ldr: error: this is not an LDraw file: " + why + "\n" + reads_what);
    CHECK(run_model(bytes).status == 2);
  }
}

TEST_CASE("layout") {
  const std::string model = bricks("main: @sub ; print 2 sub: print 1");
  for (const char* const end :
       {"\r\n", "\r", "\r\r\n", " \t\n", "\n\n \n0\n", "\n\t  ", "\n\u200B", "\u00A0\n\u00A0"}) {
    CHECK(shown(replace_all_copy(model, "\n", end)) == "1\n2\n");
  }
  for (const char* const gap : {"\t", "   ", " \t", "\t ", "\u00A0", "\u202F", "\u2007"}) {
    CHECK(shown(replace_all_copy(model, " ", gap)) == "1\n2\n");
  }
  const std::string unended = model.substr(0, model.size() - 1);
  for (const char* const end : {"", "\r", "\x1A", "\r\n\x1A", "\n\x1A\x1A\r\n"})
    CHECK(shown(unended + end) == "1\n2\n");
  for (const char* const nothing : {"", "\n", "0", "\xEF\xBB\xBF", "\x1A"}) CHECK(shown(nothing).empty());
  for (const char* const end : {"\n", "\r\n", "\r"}) {
    CHECK(shown(replace_all_copy("0\n\n1 16\n" + model, std::string("\n"), end)).starts_with("test.ldr:3: error"));
  }
}

TEST_CASE("numbers") {
  const auto placed = [](const std::string& x) { return "1 4 " + x + " 0 0 1 0 0 0 1 0 0 0 1 3001.dat\n"; };
  const auto coloured = [](const std::string& colour) { return "1 " + colour + " 0 0 0 1 0 0 0 1 0 0 0 1 3001.dat\n"; };
  SECTION("spellings") {
    const auto [spelt, meant] = GENERATE(table<std::string, std::string>({
        {"-0", "0"},
        {"+0", "0"},
        {".5", "0.5"},
        {"-.5", "-0.5"},
        {"5.", "5"},
        {"1e-16", "0"},
        {"-1e-16", "0"},
        {"1e-400", "0"},
        {"1.5E+2", "150"},
        {"1,5", "1.5"},
        {"-,25", "-0.25"},
        {"007", "7"},
        {"10.000000", "10"},
    }));
    CHECK(flattened(placed(spelt)) == placed(meant));
  }
  SECTION("colours") {
    CHECK(flattened(coloured("0x2ff8000")) == coloured("0x2FF8000"));
    CHECK(flattened(coloured("#FF8000")) == coloured("0x2FF8000"));
    CHECK(flattened(coloured("50298880")) == coloured("0x2FF8000"));
    CHECK(flattened("1 2 0 0 0 1 0 0 0 1 0 0 0 1 sub\n0 FILE sub\n" + coloured("-1")) == coloured("2"));
  }
  SECTION("a matrix of zeros") {
    const std::string flat = "1 4 0 0 0 0 0 0 0 0 0 0 0 0 3005pt1.dat\n";
    CHECK(shown(bricks("print") + flat) == "1\n");
    CHECK(flattened(flat) == flat);
  }
  SECTION("a place that the editor lost matters only to a part that is placed") {
    const std::string lost = GENERATE("NaN", "-nan(ind)", "Infinity", "-1.#IND00", "1.#QNAN", "1e999");
    CHECK(shown(bricks("print") + placed(lost)) == "<3001>\n");
    CHECK(flattened(placed(lost)).starts_with("model.ldr:1: warning: this part's colour or place is no number"));
  }
  SECTION("malformed lines") {
    const auto [line, message] = GENERATE(table<std::string, std::string>({
        {"1", "this part line has too few fields: 1 of 15"},
        {"1 4 0 0 0 1 0 0 0 1 0 0 0 1", "this part line has too few fields: 14 of 15"},
        {"1 4 0 0 0 1 0 0 0 1 0 0 0 3001.dat", "this part line has too few fields: 14 of 15"},
        {"1 red 0 0 0 1 0 0 0 1 0 0 0 1 3001.dat", "this part line has \"red\" where its colour belongs"},
        {"1 4 0 1.2.3 0 1 0 0 0 1 0 0 0 1 3001.dat", "this part line has \"1.2.3\" where a number belongs"},
        {"1 4 0 0 0 1 0 0 0 1 0 0 0 - 3001.dat", "this part line has \"-\" where a number belongs"},
        {"7 4 0 0 0", "this line starts with \"7\", which is no LDraw line type"},
    }));
    CHECK(shown(line + "\n0 STEP\n" + bricks("print 1")) == line_error(message, line));
    CHECK(shown(bricks("print 1 ; stop") + line) == "1\n");
  }
  SECTION("a number too many does not turn a token into an ordinary part") {
    CHECK(shown(part_line("0 3069bp01.dat") + bricks("1")) ==
          line_error("this part line has a number too many before its name", "0 3069bp01.dat"));
  }
}

TEST_CASE("the short cut for plain lines agrees with the grammar") {
  const std::string alphabet = "1.-+e,";
  std::vector<std::string> fields{""};
  for (std::size_t next = 0; fields[next].size() < 4; ++next) {
    for (const char character : alphabet) fields.push_back(fields[next] + character);
  }
  std::size_t accepted = 0;
  for (const std::string& field : fields) {
    const std::string line = "1 4 0 0 0 1 0 0 0 1 0 0 0 " + field + " a.dat";
    const bool is_accepted = llang::ldraw::part_name(line).has_value();
    // A tab sends the line to the grammar.
    if (is_accepted != llang::ldraw::part_name(replace_all_copy(line, " ", "\t")).has_value()) FAIL(line);
    accepted += is_accepted ? 1 : 0;
  }
  CHECK(accepted > 20);
}

TEST_CASE("names") {
  const auto [named, declared] = GENERATE(table<std::string, std::string>({
      {"my  sub #2.ldr", "my  sub #2.ldr"},
      {"\"it's\"", "\"it's\""},
      {"SUB.LDR \t", "  sub.ldr"},
      {"ÄRMEL ПАРУС", "ärmel парус"},
      {"ΟΔΟΣ", "οδος"},
      {"KAPI", "kapı"},
      {"a\\b.ldr", "A/B.ldr"},
      {"sub.dat", "sub.dat"},
      {"sub.txt", "sub.txt"},
      {"12 3.dat", "12 3.dat"},
      {"7", "7"},
  }));
  CHECK(shown("0 FILE main\n" + part_line(named) + "0 FILE " + declared + "\n" + bricks("print 1")) == "1\n");
}

TEST_CASE("a token's name may have any letter case and folder") {
  CHECK(shown(bricks("@3069BP01.DAT @parts\\3005pt1.dat @C:/LDraw/Parts/3005PT2.dat")) == "12\n");
}

TEST_CASE("commands") {
  const auto between = [](const std::string& line) { return shown(bricks("print 1") + line + "\n" + bricks("2")); };
  for (const char* const end : {"0 STEP", "0 step", "0\tStep ", "0 ROTSTEP 30 -45 0 REL", "0 rotstep -1 0 0",
                                "0 ROTSTEP END", "0 Rotstep end", "0 STEP\n0 STEP", "0 NOFILE", "0 nofile"}) {
    CAPTURE(end);
    CHECK(between(end) == "1\n");
  }
  for (const char* const title : {"0 Step by step", "0 STEP 2", "0 STEPS", "0 // STEP", "0// STEP", "0 Rotstep demo",
                                  "0 Nofile needed", "0 File sorter", "0 file", "0 FILES", "0 ROTATION CENTER 0 0 0"}) {
    CAPTURE(title);
    CHECK(between(title) == "12\n");
  }
  CHECK(shown("0 file main\n" + bricks("@SUB ; print 2") + "0 File sub\n" + bricks("print 1")) == "1\n2\n");
  CHECK(shown(bricks("@sorter sorter:") + "0 File sorter\n" + bricks("print 1")) == "1\n");
}

TEST_CASE("blocks") {
  CHECK(shown(bricks("main: print 1 other: print 2")) == "1\n");
  CHECK(shown(bricks("print 1 other: print 2")) == "1\n");
  CHECK(shown("0 Title\n0 STEP\n" + bricks("main: print 1")) == "1\n");
  CHECK(shown("Subject: my program\n\n" + bricks("main: print 1")) == "1\n");
  CHECK(shown(bricks("main: @sub") + "0 NOFILE\njunk\n" + bricks("print 2 sub: print 1")) == "1\n");
  CHECK(shown(bricks("main: @sub") + "0 !DATA logo.png\n0 !: AAAA\n" + bricks("print 2 sub: print 1")) == "1\n");
  CHECK(shown("0 !DATA logo.png\n0 !: AAAA\n" + bricks("main: print 1")) == "1\n");
  CHECK(shown(bricks("main: @sub sub: print 1 SUB: print 2")) ==
        "test.ldr:6: warning: there is already a submodel \"SUB\", on line 3; this one is ignored\n"
        "  help: rename one of the two\n1\n");
}

TEST_CASE("not parts") {
  const std::string nine = bricks("9");
  const std::string store = "0 BUFEXCHG A STORE\n";
  const std::string retrieve = "0 BUFEXCHG A RETRIEVE\n";
  for (const std::string& lines : std::vector<std::string>{
           "2 24 0 0 0 1 1 1\n", triangle, "4 16 0 0 0 1 0 0 1 1 0 0 1 0\n", "5 24 0 0 0 1 0 0 1 1 0 0 1 0\n",
           "0 !: " + nine, "0 GHOST " + nine, "0 MLCAD HIDE " + nine, store + nine + retrieve, store, retrieve,
           "0 bufexchg a store\n" + nine + retrieve + nine + retrieve,
           store + nine + "0 BUFEXCHG B STORE\n" + retrieve + nine + "0 BUFEXCHG B RETRIEVE\n"}) {
    CAPTURE(lines);
    CHECK(shown(bricks("print 1") + lines + bricks("2")) == "12\n");
  }
  SECTION("a buffer spans steps, but not blocks") {
    CHECK(shown(bricks("print 1") + store + bricks("9 ; print 9 ; print 9 ;") + retrieve + bricks("print 2")) ==
          "1\n2\n");
    CHECK(shown(store + bricks("@sub sub: print 1") + retrieve) == "1\n");
    CHECK(shown(store + bricks("print 1") + store + nine + retrieve) == "1\n");
  }
}

TEST_CASE("embedded parts") {
  const auto printing = [](const std::string& definition) { return bricks("main: print @sail sail:") + definition; };
  const std::string two_parts = bricks("<3001> <3002>");
  for (const std::string& definition : std::vector<std::string>{
           "0 !LDRAW_ORG Part UPDATE 2020-01\n" + two_parts, "0 !LDRAW_ORG Unofficial_Subpart\n" + two_parts,
           "0 !LDRAW_ORG Shortcut\n" + bricks("print 9"), "0 !ldraw_org 48_primitive\n", triangle + two_parts,
           "0 !LDCAD CONTENT [type=path]\n" + two_parts, "0 FlexibleBrick\n" + two_parts}) {
    CHECK(transcript(run_model(printing(definition), {.options = {}})) ==
          "0 FILE output.ldr\n0 L Lang output\n0 Name: output.ldr\n1 15 10 0 10 1 0 0 0 1 0 0 0 1 sail\n0 STEP\n"
          "0 NOFILE\n0 FILE sail\n" +
              definition + "0 NOFILE\n");
  }
  SECTION("a model is none") {
    CHECK(transcript(run_model(printing("0 !LDRAW_ORG Model\n" + two_parts), {.options = {}})) ==
          "0 L Lang output\n0 Name: output.ldr\n1 15 10 0 10 1 0 0 0 1 0 0 0 1 3001.dat\n"
          "1 15 10 0 10 1 0 0 0 1 0 0 0 1 3002.dat\n0 STEP\n");
    CHECK(shown(bricks("@sub sub: print 1") + triangle) == "1\n");
  }
  SECTION("a token stays one when its file is embedded") {
    CHECK(shown(bricks("print 12 3005pt1.dat:") + triangle) == "12\n");
    CHECK(shown(bricks("print 12 3005pt1.dat: <3005>")) == "12\n");
    const std::string shape = triangle + bricks("@s\\3626bs02.dat <3626b>");
    CHECK(shown(bricks("$a = 1 ; $b = 2 ; print $a 3626bpa.dat:") + shape + bricks("3626bpb.dat:") + shape) == "1\n");
  }
  SECTION("a part that borrows a token's shape or digits is no token") {
    const std::string mask = bricks("print <mask> mask.dat: @s\\3626bs02.dat") + triangle;
    CHECK(shown(mask) == "<mask>\n");
    CHECK(flattened(mask).ends_with(" mask.dat\n"));
    CHECK(shown(bricks("print") + part_line("10302 - hose.dat")) == "<10302 - hose>\n");
  }
  SECTION("a definition takes no mapping into the output") {
    const std::string output = run_model(printing(triangle + "0 !LLANG TOKEN 2412=3001\n"), {.options = {}}).output;
    CHECK(output.ends_with("0 FILE sail\n" + triangle + "0 NOFILE\n"));
  }
}

TEST_CASE("other files") {
  MemoryFiles files;
  const auto with = [&files](std::map<std::string, std::string> contents,
                             const std::vector<std::string>& folders = {}) {
    for (auto& [path, shorthand] : contents) shorthand = bricks(shorthand);
    files.contents = std::move(contents);
    files.reads.clear();
    return transcript(run_file(files, "in/main.ldr", {.include_folders = folders}));
  };
  SECTION("a block comes first, then the file beside, then each folder") {
    CHECK(with({{"in/main.ldr", "@a a: print 1"}, {"in/a", "print 2"}}) == "1\n");
    CHECK(with({{"in/main.ldr", "@a"}, {"in/A", "print 2"}, {"x/a", "print 3"}}, {"x"}) == "2\n");
    CHECK(with({{"in/main.ldr", "@a"}, {"y/A", "print 3"}, {"x/a", "print 4"}}, {"none", "y/", "x"}) == "3\n");
  }
  SECTION("beside means beside the file that names it") {
    CHECK(
        with({{"in/main.ldr", "@LIB\\Ä.ldr"}, {"in/Lib/ä.LDR", "@b"}, {"in/Lib/b", "print 1"}, {"in/b", "print 2"}}) ==
        "1\n");
  }
  SECTION("the exact spelling wins, and a folder is no file") {
    CHECK(with({{"in/main.ldr", "@a"}, {"in/A", "print 1"}, {"in/a", "print 2"}}) == "2\n");
    CHECK(with({{"in/main.ldr", "@lib/A"}, {"in/Lib/a", "print 1"}, {"in/lib/a", "print 2"}}) == "2\n");
    CHECK(with({{"in/main.ldr", "@SUB"}, {"in/Sub/a", "print 1"}, {"in/sub", "print 2"}}) == "2\n");
  }
  SECTION("each is read once") {
    CHECK(with({{"in/main.ldr", "@a @A @./a @../in/a"}, {"in/a", "print 1 ; if false then @main.ldr"}}) ==
          "1\n1\n1\n1\n");
    CHECK(files.reads == std::vector<std::string>{"in/main.ldr", "in/a"});
  }
  SECTION("tokens, and what stands behind a stop sign, are never read") {
    CHECK(with({{"in/main.ldr", "print <a> ; @sub ; stop @b <c> sub: print 1 stop @b <c> @inner inner: @b"},
                {"in/3069bp01.dat", "print 2"},
                {"in/c.dat", "print 2"},
                {"in/b", "print 3"}}) == "<a>\n1\n");
    CHECK(files.reads == std::vector<std::string>{"in/main.ldr"});
  }
  SECTION("one that is missing or no model is an error where it is named") {
    CHECK(with({{"in/main.ldr", "print 1 ; @hull.ldr"}}) ==
          "in/main.ldr:4: error: cannot find the submodel \"hull.ldr\"\n  in step 2:  hull.ldr\n"
          "  help: it is not in this file or beside it; name its folder with -I, or end a part's name in .dat\n");
    files.contents["in/hull.ldr"] = "<html>";
    CHECK(transcript(run_file(files, "in/main.ldr")) ==
          "in/main.ldr:4: error: cannot use in/hull.ldr: this is not an LDraw file: none of its lines is LDraw\n"
          "  in step 2:  hull.ldr\n" +
              reads_what);
  }
}

TEST_CASE("flattening turns, moves and paints the parts of submodels, in building order") {
  CHECK(flattened("1 4 100 0 0 0 0 1 0 1 0 -1 0 0 wrap\n1 1 0 -8 0 1 0 0 0 1 0 0 0 1 wrap\n" + bricks("@empty empty:") +
                  "0 FILE wrap\n1 16 10 0 0 1 0 0 0 1 0 0 0 1 pair\n"
                  "0 FILE pair\n1 16 0 0 20 1 0 0 0 1 0 0 0 1 3001.dat\n1 2 0 0 0 1 0 0 0 1 0 0 0 1 3002.dat\n") ==
        "1 4 120 0 -10 0 0 1 0 1 0 -1 0 0 3001.dat\n1 2 100 0 -10 0 0 1 0 1 0 -1 0 0 3002.dat\n"
        "1 1 10 -8 20 1 0 0 0 1 0 0 0 1 3001.dat\n1 2 10 -8 0 1 0 0 0 1 0 0 0 1 3002.dat\n");
  CHECK(flattened(bricks("@a a: @a")).starts_with("model.ldr:3: error: the submodel \"a\" contains itself"));
}
