// Records, cells as keys and vectors. Each program runs with sites and without, and a site is chosen for the first
// values that it sees, so the odd ones come later in a loop.

#include <string>

#include "support/both_ways.hpp"
#include "support/catch.hpp"

namespace llang::test {
namespace {

TEST_CASE("a site finds a field in maps of any layout") {
  CHECK(in_a_loop(R"(
    late = [:]; late.y = 5; late.x = 6
    grown = ["x": 7, "y": 8]; grown.z = 0
    maps = [["x": 1, "y": 2], ["y": 3, "x": 4], late, grown, remove(["x": 9, "y": 10], "x"), ["x": 0], [:]]
    for pass in 40 { seen = []; for m in maps { y = m.y; seen += [y] } }
    print seen)") == "2 3 5 8 10  \n");
}

TEST_CASE("a record is no list, and a list no record") {
  CHECK(run_both_ways(R"(for p in [["x": 1, "y": 2], [1, 2]] { y = p.y })").status == 1);
  CHECK(in_a_loop(R"(for p in [[1, 2], ["x": 3, "y": 4]] { y = p[1]; p[0] = 5; print [y, p] })") ==
        "2 5 2\n x:3 y:4 0:5\n");
  CHECK(run_both_ways("def f(a, b) { return a }; for p in [[1, 2], bind(f, 1)] { y = p[1] }").status == 1);
}

TEST_CASE("records that share their keys part ways when one gains or loses a key") {
  CHECK(in_a_loop(R"(
    for i in 3 { a = ["x": i, "y": 1]; b = a; if i == 0 then b.z = 2; if i == 1 then b = remove(b, "x"); b.y += 1
                 print [a, b] })") == "x:0 y:1 x:0 y:2 z:2\nx:1 y:1 y:2\nx:2 y:1 x:2 y:2\n");
}

TEST_CASE("a record's keys are one if they are equal, and its values are worked out in order") {
  CHECK(in_a_loop(R"(m = ["1": 1, "01": 2, "a": 3]; print [m, m[1], m[1.0]])").ends_with("1:2 a:3 2 2\n"));
  CHECK(in_a_loop(R"(for i in 2 { m = ["12": i, "b": 3]; m[12] += 1; y = m["012"]; print [m, y] })") ==
        "12:1 b:3 1\n12:2 b:3 2\n");
  CHECK(in_a_loop(R"(def next() { global n; n += 1; return n }; n = 0; print ["b": next(), "a": next()])") ==
        "b:1 a:2\n");
  CHECK(in_a_loop(R"(print ["a": 1, "b": 2] == ["b": 2.0, "a": "1"])") == "true\n");
}

TEST_CASE("a field is changed whatever its kind, and never through a copy") {
  CHECK(in_a_loop(R"(
    for v in [1, 2.5, "x", null, 9223372036854775807, vec(1, 2)] { r = ["v": v]; old = [r]; r.v += 1; r.v = 1 + r.v
                                                                   print [r.v, old] })") ==
        "3 v:1\n4.5 v:2.5\n1x1 v:x\n2 v:\n9223372036854775809 v:9223372036854775807\n3 4 v:1 2\n");
  CHECK(in_a_loop(R"(
    w = ["rows": [["n": 0], ["n": 0]], "by": ["ab": ["n": 0]]]; k = "ab"
    for i in 4 { if i == 2 then kept = w.rows; w.rows[-1].n += 1; w.rows[0].n = i; w.by[k].n -= 1 }
    print [w, kept])") == "rows:n:3 n:4 by:ab:n:-4 n:1 n:2\n");
}

TEST_CASE("a record that is taken out is changed apart from its list, which the change may read") {
  CHECK(in_a_loop(R"(
    all = [["x": 1, "y": 0.5], ["x": 2, "y": 1.5]]
    for pass in 3 { for i in 2 { r = all[i]; r.x += all[i].x; r.y = all[i].y * 2; all[i] = r } }
    for pass in 3 { r = all[0]; r.x -= 1; l = [r.x, 0]; old = l; l[1] = pass }
    print [all, r, old, l])") == "x:8 y:4 x:16 y:12 x:7 y:4 7 0 7 2\n");
}

TEST_CASE("a list within a map or a record is appended to, and only that list") {
  CHECK(in_a_loop(R"(
    groups = [:]; s = ["a": [], "b": [9]]
    for i in 6 { if i == 4 then old = groups; groups[i % 2] += [i]; s.a += [i]; s.b = s.a + [s.b[-1]] }
    print [groups, old, s])") == "0:0 2 4 1:1 3 5 0:0 2 1:1 3 a:0 1 2 3 4 5 b:0 1 2 3 4 5 9\n");
  CHECK(in_a_loop(R"(s = ["a": []]; for i in 3 { s.a += [s] }; print len(s.a[2].a) len(s.a[2].a[1].a))") == "21\n");
}

TEST_CASE("a container that is put into itself is copied") {
  CHECK(in_a_loop(R"(r = ["in": 0]; l = [0]; m = [1: 0]; for i in 3 { r.in = r; l[0] = l; m[1] = m }; print [r, m])") ==
        "in:in:in:in:0 1:1:1:1:0\n");
}

TEST_CASE("records and their sites keep to the limit on nesting") {
  const std::string change = GENERATE(R"(r = ["next": r])", R"(s = ["next": i]; s.next = r; r = s)",
                                      R"(s = [["next": i]]; s[0].next = r; r = s)", "s = [i: 0]; s[i] = r; r = s");
  CHECK(run_both_ways("r = 0; for i in 1001 { " + change + " }").messages.find("deeper") != std::string::npos);
  const std::string cells = "r = [0: 0]; for i in 3 { r[i, i] = 1 }; r = remove(r, 0)\n";
  CHECK(run_both_ways(cells + "for i in 998 { r = [r] }").status == 0);
  CHECK(run_both_ways(cells + "for i in 999 { r = [r] }").status == 1);
}

TEST_CASE("digits that are added to a missing key are still warned of") {
  CHECK(run_both_ways(R"(m = ["a": ""]; m.a = 1; for k in ["a", "a", "b"] { m[k] += "12" })")
            .messages.find("adds them as numbers") != std::string::npos);
}

TEST_CASE("a cell is one key however it is spelt, and keeps its first spelling") {
  CHECK(in_a_loop(R"(
    m = [:]; m[vec(0, 2)] = 0; m["01", 2] = 0
    for x in [0, 1, 2, 1.0, "2", 2.5] { m[x, 2] += 1; m[x, 2, 0] = has(m, [x, 2.0]) }
    print m; print keys(m)[0] * 2)") ==
        "0 2:1 01 2:2 0 2 0:true 1 2 0:true 2 2:2 2 2 0:true 2.5 2:1 2.5 2 0:true\n0 4\n");
}

TEST_CASE("cells at the edges of what is packed stay apart, and come back as they were") {
  CHECK(in_a_loop(R"(
    edges = [sign * pow(2, bits) + by for bits in [19, 20, 29, 30, 63] for sign in [1, -1] for by in [-1, 0]] + [0, -1]
    m = [:]; due = []
    for a in edges { for b in edges {
      m[a, b] = len(m); m[a, b, a + 1] = len(m); m[0, a, b - 1] = len(m); due += [[a, b], [a, b, a + 1]]
    } }
    listed = keys(m)
    print [m[key] for key in listed] == values(m) and min([has(m, key) and find(listed, key) >= 0 for key in due]))") ==
        "true\n");
}

TEST_CASE("a cell is no index of a list, and shows as a list") {
  CHECK(run_both_ways("for m in [[[0, 1]: 1], [1, 2]] { i = 0; y = m[i, 1] }").status == 1);
  CHECK(run_both_ways("m = [:]; for i in 2 { m[i, -1] = i }; print m - 1").messages.find("[(0, -1): 0, (1, -1): 1]") !=
        std::string::npos);
}

TEST_CASE("a loop over a map's items sees them as they were") {
  CHECK(in_a_loop("m = [[1, 2]: 3, [4, 5]: 6]; for (x, y), v in m { m = remove(m, [4, 5]); m[y, x] = v }; print m") ==
        "1 2:3 2 1:3 5 4:6\n");
}

TEST_CASE("a text that was a key is looked up afresh once it changes") {
  CHECK(in_a_loop(R"(m = [:]; t = "ab" 1; for i in 3 { m[t] = i; m = remove(m, t); m[t] = i; t = t "c" }; print m)") ==
        "ab1:0 ab1c:1 ab1cc:2\n");
  CHECK(in_a_loop(R"(m = ["ab1": 1, "1ba": 2]; t = "ab" 1; print m[t]; t = reverse(t); print m[t])") == "1\n2\n");
}

TEST_CASE("the pieces of a long text are values of their own") {
  CHECK(in_a_loop(R"(
    words = split(join(fill(500, "ab 01 1 abcdefghijk abcdefghijl x"), " "), " ")
    words[0] = words[0] "c"; counts = [:]
    for word in words { counts[word] += 1 }
    print counts)") == "abc:1 01:1000 abcdefghijk:500 abcdefghijl:500 x:500 ab:499\n");
  CHECK(in_a_loop(R"(words = split(join(fill(2000, "ab"), " ") " " ("ab" in 4), " "); print colour(words[-1][0]))") ==
        "4\n");
}

TEST_CASE("a loop over split() gets the pieces of its list") {
  const std::string arguments = GENERATE(R"("", " ")", R"("", "")", R"(" ab  12 x ", " ")", R"("abc", "")",
                                         R"("a--bc--", "--")", R"("ab" <3001> "cd", <3001>)", R"(args, "2")", "102, 0");
  CHECK(in_a_loop("seen = []; m = [:]; for w in split(" + arguments + ") { seen += [w]; m[w] = 1; w = w 1 }\n" +
                  "all = split(" + arguments + "); print seen == all and m == [w: 1 for w in all]")
            .ends_with("true\n"));
  CHECK(in_a_loop(R"(t = "ab cd " 1; for w in split(t, " ") { t = t "x"; if w == "cd" then break }; print [w, t])") ==
        "cd ab cd 1xx\n");
  CHECK(run_both_ways(R"(for w in split([1], " ") { print w })").status == 1);
}

TEST_CASE("plain values are summed, counted off and sorted as any others are") {
  CHECK(in_a_loop("print [sum([9223372036854775807, 1, -2]), sum([1, 2.5, 0.5, 1]), range(5, 0, -2), max([1, 2.5])]") ==
        "9223372036854775806 5 5 3 1 2.5\n");
  CHECK(run_both_ways("print sum([0.5, 1e308, 1e308])").status == 1);
  CHECK(in_a_loop("print range(9223372036854775805, 9223372036854775807, 5)") == "9223372036854775805\n");
  CHECK(in_a_loop(R"(print sort([[2, "bb"], [2, "ab", 1], [2, "ab"], [1.5, "10"], [1.5, "9"], [2.0, "aa"], []]))") ==
        " 1.5 9 1.5 10 2 aa 2 ab 2 ab 1 2 bb\n");
}

TEST_CASE("vectors keep the kinds of their items, and their errors") {
  const std::string start = "all = [vec(1.5, 2.0), vec(7, 2), vec(7, 0.5), vec(9223372036854775807, 1), 2, \"3\"]\n";
  const std::string work = GENERATE("a + b", "a - b", "a * b", "a / b", "a % b", "dot(a * vec(1, 1), b * vec(1, 1))");
  CHECK(run_both_ways(start + "for a in all { for b in all { print " + work + " } }").status == 0);
  CHECK(in_a_loop("for v in [vec(3.0, 4.0), vec(3, 4), [3, \"4\"]] { n = norm(v); d = dot(v, v); print [n, d / 2] }") ==
        "5 12.5\n5 12\n5 12\n");
  for (const char* const wrong : {"v / 0", "v / vec(1.0, 0.0)", "v + vec(1.0)", "v * 1e308", "dot(v, v * 1e308 / 4)",
                                  "norm(v * 1e200)", "v + [1, 2]", "cross(vec(1e200, 1.0, 1.0), vec(1.0, 1e200, 1.0))"})
    CHECK(run_both_ways(std::string("v = vec(1.5, 2.5); for i in 2 { w = ") + wrong + " }").status == 1);
}

}  // namespace
}  // namespace llang::test
