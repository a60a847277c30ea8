#include "partmap/part_map.hpp"

#include "support/bricks.hpp"
#include "support/catch.hpp"
#include "support/encodings.hpp"
#include "support/running.hpp"

using namespace llang::test;
using llang::partmap::PartMap;
using llang::partmap::Token;

namespace {

std::string with_map(const std::string& json, const std::string& shorthand) {
  return transcript(run_model(bricks(shorthand), {.part_map = json}));
}

std::string mapping(const std::string& text) { return "0 !LLANG TOKEN " + text + "\n"; }

std::string with_mapping(const std::string& text, const std::string& shorthand) {
  return transcript(run_model(mapping(text) + bricks(shorthand)));
}

}  // namespace

TEST_CASE("every token and character has a part that means it, and a name for messages") {
  const PartMap map;
  for (const auto& token : llang::partmap::fixed_tokens) {
    CAPTURE(token.key);
    CHECK(map.meaning(map.parts(token.token).at(0)).token == token.token);
    CHECK_FALSE(map.name(token.token).empty());
  }
  CHECK(map.characters() == U" !-.0123456789?@_abcdefghijklmnopqrstuvwxyzäåæöøü");
}

TEST_CASE("a printed character is the part that spells it") {
  const PartMap map;
  for (const char32_t character : std::u32string_view(U"!.0123456789?@_abcdefghijklmnopqrstuvwxyzäåæöøü")) {
    CHECK(map.meaning(map.glyph(character).value().number).character == character);
  }
}

TEST_CASE("a family takes every print of its mould, but no longer number") {
  const PartMap map;
  CHECK(map.meaning("3626cpb9999.dat").token == Token::Head);
  CHECK(map.meaning("bl_973pb1c01.dat").token == Token::Dress);
  CHECK(map.meaning("36260.dat").token == Token::Ordinary);
  CHECK(map.meaning("3626 - hose.ldr").token == Token::Ordinary);
}

TEST_CASE("a user's part map is laid over the built-in ones") {
  CHECK(with_map(R"({"tokens": {"print": {"parts": ["3001.DAT"]}}})", "<3001> 1 ; print 2") == "1\n2\n");
  CHECK(with_map(R"({"characters": {"X": ["3001"]}})", "print \"a\" <3001>") == "ax\n");
  CHECK(with_map(R"({"toolbox_characters": {"x": ["3001"]}})", "print <3001>") == "<3001>\n");
  CHECK(with_map(R"({"toolbox_characters": {"x": ["3001"]}})", "toolbox ; print <3001>") == "x\n");
  CHECK(with_map(R"({"heads": ["3001"]})", "<3001> = 4 ; print <3001>") == "4\n");
  CHECK(with_map(R"({"head_families": ["3001"]})", "<3001p1> = 4 ; <3001p2> = 5 ; print <3001p1>") == "4\n");
  CHECK(with_map(R"({"dress": ["3001"], "dress_families": ["3002"]})", "print 1 <3001> <3002p1> 2") == "12\n");
  CHECK(with_map(R"({"ordinary": ["2412b", "3626bpa"]})", "print if $a") == "<2412b><3626bpa>\n");
  CHECK(with_map(R"({"aliases": {"mine": "3626bpa"}})", "<mine> = 4 ; print $a") == "4\n");
  CHECK(with_map(R"({"aliases": {"mine": "3626p01"}})", "<mine> = 4 ; print <3626bp01>") == "4\n");
  CHECK(with_map(R"({"version": 1, "about": "nothing"})", "print 1") == "1\n");
  CHECK(with_map(R"({"tokens": {"print": {"name": "letter"}}})", "print 1 print").ends_with("before the letter\n"));
  Setup setup{.part_map = R"({"arguments": ["3001"]})"};
  setup.options.arguments = {"Hi"};
  CHECK(transcript(run_model(bricks("print <3001>"), setup)) == "hi\n");
}

TEST_CASE("a part map chooses what is printed and built") {
  PartMap map;
  map.overlay(R"({"glyphs": {"a": {"part": "3070bpta", "lower": 16}, "other": {"part": "3024"}}, "accents": {"a": "α"},
                  "tokens": {"print": {"parts": ["3001"]}}, "colours": {"4": "102030"}, "spare_heads": ["3626bpq"]})",
              "map.json");
  CHECK(map.glyph(U'α').value().number == "3070bpta");
  CHECK(map.glyph(U'a').value().lower == 16);
  CHECK(map.glyph(U'%').value().number == "3024");
  CHECK(map.parts(Token::Print) == std::vector<std::string>{"3001", "3069bp01"});
  CHECK(map.colour_value(4) == 0x102030);
  CHECK(map.spare_heads().front() == "3626bpq");
  map.overlay(R"({"ordinary": ["3001"]})", "later.json");
  CHECK(map.parts(Token::Print) == std::vector<std::string>{"3069bp01"});
}

TEST_CASE("a bad part map names the key") {
  const auto [json, message] = GENERATE(table<std::string, std::string>({
      {"[]", "the part map must be an object, in { }"},
      {R"({"version": 2})", R"("version" must be the number 1; a later version needs a newer lrun)"},
      {R"({"token": {}})", "\"token\" is no key of a part map\n  help: did you mean \"tokens\"?"},
      {R"({"tokens": {"pirnt": {}}})", "\"tokens.pirnt\" is no key of a part map\n  help: did you mean \"print\"?"},
      {R"({"tokens": {"if": {"bricks": []}}})",
       "\"tokens.if.bricks\" is no key of a part map\n  help: the keys here are name, parts"},
      {R"({"tokens": {"if": ["3001"]}})", R"("tokens.if" must be an object, in { })"},
      {R"({"heads": "3001"})", R"("heads" must be a list, in [ ])"},
      {R"({"heads": ["3001", 3002]})", R"("heads[1]" must be text, in quotes)"},
      {R"({"heads": ["3001\n0 STEP"]})", R"("heads[0]" must be a part number, such as "3001")"},
      {R"({"dress": ["3001"], "heads": ["3001"]})", R"("heads[0]" gives the part 3001 a second meaning)"},
      {R"({"heads": ["3001"], "heads": ["3002"]})", R"("heads" stands twice in one object)"},
      {R"({"head_families": ["3626b"]})", R"("head_families[0]" must be digits, such as "3626")"},
      {R"({"characters": {"ab": []}})", R"("characters.ab" must be one character)"},
      {R"({"glyphs": {"a": {}}})", R"("glyphs.a" needs a "part")"},
      {R"({"glyphs": {"a": {"lower": 0.5}}})", R"("glyphs.a.lower" must be a whole number from -1000 to 1000)"},
      {R"({"colours": {"4": "red"}})", R"("colours.4" must be a colour code with six hexadecimal digits as its value)"},
  }));
  const Outcome outcome = run_model(bricks("print 1"), {.part_map = json});
  CHECK(transcript(outcome) == "map.json: error: " + message + "\n");
  CHECK(outcome.status == 2);
}

TEST_CASE("a part map may be saved in any encoding that a model may") {
  for (const Encoding encoding : encodings) {
    CHECK(with_map(encoded(R"({"characters": {"ä": ["3001"]}})", encoding), "print <3001>") == "ä\n");
  }
}

TEST_CASE("a part map that is not JSON names the line") {
  CHECK(with_map("{\n\"heads\": [,]}", "")
            .starts_with("map.json: error: the part map is not JSON: parse error at line 2"));
}

TEST_CASE("a TOKEN line gives parts the meaning of another") {
  for (const char* const text : {"3069bp01=3001,3002", "3069BP01.dat = 3001.dat , 3002", "3069p01=3001,3002 // mine"}) {
    CHECK(with_mapping(text, "<3001> 1 ; <3002> 2 ; print 3") == "1\n2\n3\n");
  }
  CHECK(with_mapping("3005pwm=3005pwl", "print 5 + 2") == "3\n");
  CHECK(with_mapping("3005pt7=3001", "print 1 <3001>") == "17\n");
  CHECK(with_mapping("3069bp01=3001\n0 !llang token 3001=3002", "<3002> 1") == "1\n");
  CHECK(transcript(run_model(bricks("<3001> 1 ; stop sub:") + "0 NOFILE\n" + mapping("3069bp01=3001"))) == "1\n");
}

TEST_CASE("parts mapped to a head are variables of their own, without the arguments") {
  Setup setup;
  setup.options.arguments = {"9"};
  const std::string program = bricks("<3002> = 2 ; print <3001> <3002> args");
  CHECK(transcript(run_model(mapping("3626ap01=3001,3002") + program, setup)) == "029\n");
}

TEST_CASE("the toolbox can be mapped, and its tokens' aliases need one") {
  const std::string without_toolbox = with_mapping("3647=3001", "print 2 <3001> 3");
  CHECK(without_toolbox.find("only in a file with a toolbox") != std::string::npos);
  CHECK(without_toolbox.ends_with("\n2<3001>3\n"));
  CHECK(with_mapping("3647=3001\n" + mapping("98368=3002"), "<3002> ; print 2 <3001> 3") == "6\n");
}

TEST_CASE("the main file's mappings hold in other files, where their own win") {
  MemoryFiles files{{"main.ldr", mapping("3005pt1=3001,3002") + bricks("@a ; @b ; print <3001> <3002> <3003>")},
                    {"a", mapping("3005pt2=3002") + mapping("3001=3003") + bricks("print <3001> <3002> <3003>")},
                    {"b", bricks("print <3002> <3003>")}};
  CHECK(transcript(run_file(files, "main.ldr")) == "121\n1<3003>\n11<3003>\n");
}

TEST_CASE("a wrong TOKEN line is an error, and an unknown command a warning") {
  const std::string form = "  help: write 0 !LLANG TOKEN 2412=3001,3003 to make 3001 and 3003 mean what 2412 means\n";
  for (const std::string text : {"2412", "2412=", "=3001", "2412=3001,", "2412=3001 3002", "2412=3001=3002"}) {
    CHECK(with_mapping(text, "print 1") == "test.ldr:1: error: cannot read this mapping\n  " + mapping(text) + form);
  }
  CHECK(with_mapping("3001=2412", "print 1") ==
        "test.ldr:1: error: the part 3001 means nothing, so nothing can be mapped to it\n  0 !LLANG TOKEN 3001=2412\n"
        "  help: put the token before the \"=\" and the ordinary parts after it\n");
  CHECK(transcript(run_model("0 !LLANG MAP 1\n" + bricks("print 1"))) ==
        "test.ldr:1: warning: L has no command \"MAP\"; the line is ignored\n  0 !LLANG MAP 1\n" + form + "1\n");
}
