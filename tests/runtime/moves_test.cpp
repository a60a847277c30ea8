// A loop that changes a long list, map or text must not copy it on each pass, however it is spelt. Copies are counted
// by the memory that they take. specialised_test.cpp holds the results against those of plain runs.

#include <string>
#include <vector>

#include "base/format.hpp"
#include "llang/debugging.hpp"
#include "runtime/values/memory.hpp"
#include "support/catch.hpp"
#include "support/running.hpp"

namespace llang::test {
namespace {

using Spellings = std::vector<std::string>;

std::string with(std::string text, std::string_view mark, std::string_view replacement) {
  for (std::size_t at = text.find(mark); at != std::string::npos; at = text.find(mark, at + replacement.size()))
    text.replace(at, mark.size(), replacement);
  return text;
}

std::uint64_t bytes_taken(const std::string& source, int passes, Setup setup) {
  setup.options.arguments = {std::to_string(passes)};
  const std::uint64_t before = runtime::memory::large_bytes_taken;
  const Outcome outcome = run_text("n = number(args)\n" + source, setup);
  INFO(outcome.messages);
  REQUIRE(outcome.status == 0);
  return runtime::memory::large_bytes_taken - before;
}

// Eight times, since a list doubles its room.
bool is_linear(const std::string& source, const Setup& setup = {}) {
  return bytes_taken(source, 2000, setup) <= 12 * bytes_taken(source, 250, setup);
}

void check_linear(const std::string& source) {
  INFO(source);
  CHECK(is_linear(source));
  Setup counting;
  counting.options.max_steps = 1'000'000'000;
  CHECK(is_linear(source, counting));
}

// How to start one, and what it is with one more item, or as long as it was. @ is the value, and i differs each time.
struct Material {
  std::string start;
  std::string changed;
  std::string change;  // as a command
};

const std::vector<Material> materials{
    {"[]", "@ + [i]", "@ += [i]"},
    {"\"a\"", "@ \"b\" i % 7", "@ += \"b\""},
    {"range(n)", "@[1:] + [i]", "@[i] = -i"},
    {"[e: 0 for e in n]", "remove(@, i)", "@[i + n] = i"},
};

// % stands for the start, and @ is the place that holds it.
const std::vector<std::pair<std::string, std::string>> places{
    {"l = %", "l"},
    {"l = [0, %]", "l[k]"},
    {"l = [\"items\": %, \"count\": 0]", "l.items"},
    {"l = [0, [\"rows\": [%]]]", "l[i * 0 + k].rows[-1]"},
    {"l = [[1, 2]: %]", "l[k, 2]"},
};

// NEW(x) is x changed, and CHANGE(x) changes x.
const Spellings ways{
    "@ = NEW(@)",
    "CHANGE(@)",
    "@ = changed(@, i)",
    "@ = altered(@, i)",
    "@ = altered(changed(@, i), i)",
    "@ = defaulted(@, i)",
    "@ = defaulted(i = i, x = @)",
    "@ = deep(@, i, 3)",
    "@ = arrow(@, i)",
    "@ = table[0](@, i)",
    "@ = applied(arrow, @, i)",
    "@, last = both(@, i)",
    "last, @ = reverse(both(@, i))",
    "pair = both(@, i); @ = pair[0]",
    "@ = boxed(@, i).value",
    "@ = changed(@, i) if i >= 0 else @",
    "@ = @ if i < 0 else NEW(@)",
    "@, last = NEW(@), i",
    "r = NEW(@); @ = r",
    "r = @; CHANGE(r); @ = r",
    "r = @; r = altered(r, i); @ = r",
    "r = @; q = r; CHANGE(q); r = q; @ = r",
    "r = @; for e in 2 then CHANGE(r); @ = r",
    "r = @; CHANGE(r); if i % 2 { @ = r } else { last = i; @ = r }",
    "r = @; if i < 0 then break; CHANGE(r); @ = r",
    "r = @; if len(r) > 9 * n then continue; CHANGE(r); @ = r",
    "r = @; CHANGE(r); if i < 0 then break; @ = r",
    "r = @; CHANGE(r); if i > n or k == 7 then continue; @ = r",
    "r = altered(@, i); if i < 0 then return l; @ = r",
    "r = @; CHANGE(r); last = len(r) + same(i); @ = r",
    "r = @; last = len(r); CHANGE(@)",
    "old = l; last = len(old); CHANGE(@)",
    "r = 0; r, @ = @, r; CHANGE(r); r, @ = @, r",
};

const std::string changers = R"(
def changed(x, i) { return NEW(x) }
def altered(x, i) { CHANGE(x); return x }
def defaulted(x, unused = 0, i = 1) { CHANGE(x); return x }
def deep(x, i, depth) { return deep(x, i, depth - 1) if depth else NEW(x) }
def both(x, i) { return NEW(x), i }
def boxed(x, i) { return ["value": NEW(x)] }
def applied(f, x, i) { return f(x, i) }
def same(x) { return x }
arrow = (x, i) => NEW(x)
table = [arrow, same]
)";

std::string spelt_out(std::string text, const Material& material, const std::string& place) {
  for (const std::string name : {"@", "x", "r", "q"}) {
    text = with(text, "NEW(" + name + ")", with(material.changed, "@", name));
    text = with(text, "CHANGE(" + name + ")", with(material.change, "@", name));
  }
  return with(text, "@", place);
}

TEST_CASE("no way to change a value copies it on each pass") {
  const Spellings settings{
      "START\nfor i in n { WAY }\nprint len(@)",
      "def work() {\nSTART\nfor i in n { WAY }\nreturn @\n}\nprint len(work())",
      "START\ndef once(i) {\nglobal l\nfor e in 1 { WAY }\n}\nfor i in n then once(i)\nprint len(@)"};
  // Each pair of choices comes up, though not each set of four.
  std::size_t turn = 0;
  for (const std::string& way : ways) {
    for (const Material& material : materials) {
      for (const auto& [start, place] : places) {
        const std::string& setting = settings[turn++ % settings.size()];
        const std::string loop = with(with(setting, "START", with(start, "%", material.start)), "WAY", way);
        check_linear(spelt_out(changers + "k = 1\n" + loop, material, place));
      }
    }
  }
}

TEST_CASE("nor do these") {
  const std::string push = "def push(list, x) { return list + [x] }\n";
  for (const char* const source : {
           R"(s = ["l": [], "n": 0]; for i in n then s = ["l": s.l + [i], "n": s.n + 1]; print s.n)",
           R"(def add(s, x) { s.l += [x]; return s }; s = ["l": []]; for i in n then s = add(s, i); print len(s.l))",
           R"(s = ["l": [], "n": 0]; for i in n { r = s.l; r[i] = i; s.n += len(s) + has(s, 1); s.l = r }; print s.n)",
           "g = [[], []]; for i in n { a = g[0]; b = g[1]; a += [i]; b += [i]; g[0] = a; g[1] = b }; print len(g[0])",
           "g = [[0], [0]]; for i in n { r = g[i % 2]; r += [i]; x = g[1 - i % 2][0]; g[i % 2] = r }; print len(g[0])",
           "g = [[], []]; def at(i) { return i % 2 }; for i in n then g[at(i)] = push(g[at(i)], i); print len(g[0])",
           "a = []; b = []; for i in n then a, b = b + [i], a; print len(a + b)",
           "l = []; for i in n then l = l + [i] + [len(l)]; print len(l)",
           "def pop(l) { return l[:-1], l[-1] }; l = range(n); for i in n - 1 then l, x = pop(l); print l",
           "def add(l, x) { return l + [x], len(l) }; l = []; for i in n then l, x = add(l, i); print x",
           R"(s = ["l": range(n)]; while s.l then s = ["l": s.l[1:], "first": s.l[0]]; print s)",
           "g = [[]]; while true { r = g[0]; r += [1]; if len(r) > n then break; g[0] = r }; print len(g[0])",
           R"(t = "a"; for i in n { w = t "b"; if w[-1] != "b" then continue; t = w }; print len(t))",
           "g = [[]]; i = 0; while true { r = g[0] + [i]; i += 1; if i > n then break; g[0] = r }; print len(g[0])",
           "m = [1: [], 2: []]; for i in n { for k in m then m[k] += [i] }; print len(m[1])",
           "m = [1: [], 2: []]; for i in n { for k, row in m then m[k] = push(row, i) }; print len(m[1])",
           "g = [[], []]; for i in n { k = 0; for row in g { g[k] = row + [i]; k += 1 } }; print len(g[0])",
           "g = [[], []]; for i in n then g = [row + [i] for row in g]; print len(g[0])",
           "l = range(n); for i in n - 1 then x, l = l[0], l[1:]; print x",
           "def total(l, a) { return total(l[1:], a + l[0]) if l else a }; print total(range(n), 0)",
           "def add(l, x) { return push(l, x), len(l) }; l = []; for i in n then l, x = add(l, i); print x",
           "g = [[]]; for i in n { r = push(g[0], i); r += [i]; if random 2 then continue; g[0] = r }; print len(g[0])",
           R"(def set(m, k, v) { m[k] = v; return m }; s = ["a": []]; for i in n then s = set(s, "a", s.a + [i]))",
           "def pop(l) { x = l[0]; return x, l[1:] }; l = range(n); while l then x, l = pop(l); print x",
           "def up(l, i) { return l if i == n else up(l + [i], i + 1) }; print len(up([], 0))",
           "def upto(i) { return [] if i == 0 else upto(i - 1) + [i] }; print len(upto(n))",
           "l = []; def add(x) { global l; l += [x] }; for i in n { old = l; x = len(old); add(i) }; print len(l)",
           "def f() { l = []; def add(x) { nonlocal l; l = push(l, x) }; for i in n then add(i); return l }; x = f()",
           "l = []; for i in n { size = () => len(l); x = size(); l += [x] }; print len(l)",
           "submodel add { r += [i] }; g = [[]]; k = 0; for i in n { r = g[k]; run add; run add; g[k] = r }; x = g",
           "submodel put { g[0] = r }; g = [[]]; for i in n { r = g[0]; r += [i]; run put }; run put; print len(g[0])",
           "def add(global l) { l += [1]; return l }; l = []; for i in n then l = add(l); print len(l)",
       }) {
    check_linear(push + source);
  }
}

TEST_CASE("a loop that is about to be left lets go of what it goes through") {
  const std::string map = "m = [e: e for e in n]\n";
  check_linear(map + "for i in n { for k in m { m = remove(m, k); break } }");
  check_linear(map + "for i in n { for k, v in m { if v < 0 then continue; if v >= i { m = remove(m, k); break } } }");
  check_linear(map + "def evict(old) { for k in old { return remove(old, k) } }\nfor i in n { m = evict(m) }");
  check_linear("a = range(n)\nfor i in n { for x in a { a[i] = x + 1; break } }");
  // Not while it may yet go on, and not the loop of another call.
  CHECK(transcript(run_text("a = range(50); t = 0\nfor x in a { t += 1; if x < 40 then continue; a[0] = 1; break }\n"
                            "print t")) == transcript(run_text("print 41")));
  CHECK(transcript(run_text("def f(s) { t = 0\nfor x in s { if s == 1 { t = 1; break }\nt += f(1) }\nreturn t }\n"
                            "a = range(50)\nprint f(a)")) == transcript(run_text("print 50")));
}

TEST_CASE("neither the distance nor the size of the program brings the copies back") {
  std::string others;
  std::string between;
  for (int count = 0; count < 600; ++count) {
    others += format("v{0} = [{0}]; def f{0}(x) {{ global v{0}; v{0} = x; return push(v{0}, len(l)) }}\n", count);
    between += format("w{} = i\n", count);
  }
  others += "def push(list, x) { list += [x]; return list }\n";
  check_linear(others + "l = []; for i in n then l = push(l, i); print len(l)");
  check_linear(others + "l = [[]]; for i in n {\nr = l[0] + [i]\n" + between + "l[0] = r\n}; print len(l[0])");
}

// Each is a trap that random programs seldom set.
TEST_CASE("what only seems to be a last use keeps its value") {
  const auto result = [](const std::string& source) {
    return transcript(run_text("g = [range(99), range(99)]; r = g[0]\n" + source));
  };
  // The index means another item once the call is over.
  CHECK(result("i = 1; def f(global i) { r[0] = 7 }; f(0); g[i] = r; print g[0][0]") == "0\n");
  // The assignment that would decide the branch may not run.
  CHECK(result("x = 0; r[0] = 7; if random 1 then x = 1; if x then g[0] = r; print g[0][0]") == "0\n");
  // The condition cannot be worked out again, once its own variables have let go.
  CHECK(result("a = range(99); if len(a + [1]) + len(r + [1]) == 200 then print g[0][0]") == "0\n");
  // The assignment in progress comes round again, with another index.
  CHECK(result("k = 1; for e in 2 { g[k][1] = do { r[0] = 7; return 1 }; k = 0 }; g[0] = 0; print g[0]") == "0\n");
  // The message shows the list.
  CHECK(result("r[0] = 7; x = has(g, 1); g[0] = r").find("not ((0, 1, 2") != std::string::npos);
}

TEST_CASE("a copy that is needed is counted") {
  CHECK(!is_linear("l = []; for i in n { old = l; l += [i]; l[0] = i; x = len(old) }"));
}

TEST_CASE("a variable that grows is not copied while it is watched") {
  Setup setup;
  setup.options.show_variables = true;
  CHECK(is_linear("l = []; g = [[]]; t = \"a\"; for i in n { l += [i]; g[0] += [i]; t = t i \",\" }", setup));
}

TEST_CASE("the debugger shows a variable after its last use") {
  Debugging debugging{.pause_at = PauseAt{.after = 3}};
  Setup setup;
  setup.options.debugging = &debugging;
  run_text("a = range(3); b = a; b[0] = 7; print b", setup);
  REQUIRE(debugging.values.size() == 2);
  CHECK(debugging.values[0].shown == "(0, 1, 2)");
}

}  // namespace
}  // namespace llang::test
