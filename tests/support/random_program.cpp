#include "support/random_program.hpp"

#include <deque>
#include <map>
#include <random>
#include <string_view>
#include <vector>

namespace llang::testing {
namespace {

// In a pattern, $name stands for one of that rule's patterns. Deep down only a rule's first is taken, so that one must
// lead to an end. Variables keep to a kind, so that most programs run to their last line: n are numbers, t texts, l
// lists of numbers, g a list of lists, and v anything. Whatever could double in size is guarded.
using Rules = std::map<std::string_view, std::vector<std::string_view>>;

Rules value_rules() {
  return {
      {"n", {"n0", "n1", "n2", "n3"}},
      {"t", {"t0", "t1"}},
      {"l", {"l0", "l1"}},
      {"v", {"v0", "v1"}},
      {"small", {"1", "0", "2", "3", "4", "7", "8", "10", "(-1)", "(-2)", "(-5)", "255"}},
      {"edge",
       {"9223372036854775807", "9223372036854775806", "(-9223372036854775807)", "(-9223372036854775808)",
        "9223372036854775808", "4611686018427387904", "3037000500", "2147483647", "2147483648", "(-2147483648)",
        "9007199254740993", "9007199254740992.0", "0x2FF8000"}},
      {"real", {"0.5", "2.0", "(-1.25)", "0.1", "0.0", "1000000.75", "1e3", "2.5e-2", "1_024"}},
      {"odd", {"true", "false", "null", "never", "\"12\"", "\"-3\"", "\"007\"", "\"1.5\"", "\"5\"", "args"}},
      {"leaf", {"$n", "$n", "$n", "$n", "$n", "$small", "$small", "$edge", "$real", "$odd", "$l[$index]"}},
      {"index",
       {"0", "1", "2", "k", "k", "k + 1", "2 - k", "k + k - k", "k + z", "k - z", "k * 0 + k", "bitand($whole, 1)",
        "\"1\"", "true"}},
      {"divisor", {"2", "3", "4", "7", "1024", "1", "(-1)", "(-3)", "2.5", "$edge", "(k + 1)", "(abs($N) + 1)"}},
      {"whole", {"$small", "$edge", "k", "floor($N)", "round($N)", "len($l)", "len($t)"}},
      {"call", {"$n"}},
      {"N",
       {"$leaf",
        "$leaf",
        "$leaf",
        "$leaf",
        "$leaf",
        "$leaf",
        "$leaf",
        "$leaf",
        "($N + $N)",
        "($N - $N)",
        "($leaf + $small)",
        "($leaf - $small)",
        "($N + $N - $N)",
        "($N * $small)",
        "($small * $N)",
        "($n * k + $N)",
        "($N * $N % $divisor)",
        "(($n * $n - $n * $n) % $divisor)",
        "($N / $divisor)",
        "($N % $divisor)",
        "(-$N)",
        "g[$index][$index]",
        "$call",
        "$call",
        "$builtin",
        "$builtin",
        "($C)",
        "$block",
        "$form",
        "$form",
        "$measure"}},
      {"measure",
       {"sum($l)",
        "$U[$index]",
        "$U[-1 - k]",
        "dot($U, $U)",
        "norm($U % 100)",
        "sum($U)",
        "len($M)",
        "$M[$key]",
        "sum(values($M))",
        "has($M, $key)",
        "round($N, k)",
        "round($N, -1)",
        "tan($small)",
        "log(abs($N) + 1)",
        "exp($small)",
        "noise($N, k)",
        "number($V, 5)",
        "bind((x, y) => x - y, $N)($N)",
        "option(\"size\", 3, 1, 9)",
        "$l[-1 - k]",
        "$field",
        "$field"}},
      {"field", {"p.x", "p.y", "p.kid.x", "p.list[$index]", "ps[$index].x", "ps[k].kid.x", "$record.y"}},
      {"record",
       {"p", "ps[$index]", "[\"x\": $N, \"y\": $leaf, \"kid\": [\"x\": $leaf], \"list\": $l]",
        "[\"list\": l0, \"kid\": p.kid, \"y\": 1.5, \"x\": $leaf, \"more\": 1]"}},
      {"U",
       {"u", "u", "vec($N, $N, $N)", "vec(slice($l, 0, 3))", "($U + $U)", "($N - $U)", "($U * $small)",
        "($U / $divisor)", "(-$U)", "abs($U)", "floor($U)", "cross($U % 10, $U % 10)", "reverse($U)"}},
      {"M", {"tally", "tally", "[:]", "dict($key, $N, $key, $N)", "remove($M, $key)"}},
      {"C",
       {"$leaf < $leaf", "$N < $N", "$N > $N", "$N == $N", "$N != $N", "$leaf <= $leaf", "$leaf >= $leaf",
        "$n % $divisor == $small", "k < len($l)", "$V == $V", "$v == $leaf", "$t[$index] == $letter", "$N", "$v",
        "$l[$index]", "not ($C)", "($C) and ($C)", "($C) or ($C)", "($C) and not ($C) or ($C)"}},
      {"letter", {"\"a\"", "\"b\"", "\"7\"", "\"0\"", "\" \"", "<3001>"}},
      {"word", {"\"ab\"", "\"brick\"", "\"x-1\"", "\"\\u{e5}?\"", "$letter", "null"}},
      {"colour", {"4", "14", "k", "rgb(1, k, 3)", "blend(0x2FF0000, 0x20000FF, 25)"}},
      {"P",
       {"<3001>", "<3003>", "part(\"3004\")", "($P in $colour)", "move($P, $small, k, $real)", "move($P, $U % 100)",
        "turn($P, 90)", "turn($P, 30, \"x\")"}},
      {"T",
       {"$word", "$t", "$t", "$t[$index]", "($T $N)", "($word $T $word)", "(\"a\" + $T)", "text($N)", "$P",
        "slice($t, 1, 3)", "join($L, \"-\")", "char(97 + k)", "char(65 + k)", "name($P)", "reverse($t)"}},
      {"L",
       {"$l", "$l", "[$N, $N, $N, $N]", "($l + [$N])", "sort($L)", "slice($L, 0, 4)", "fill(4, $N)", "range(k, 7)",
        "range(5)", "reverse($L)", "g[$index]"}},
      {"V",
       {"$v", "$N", "$N", "$T", "$L", "$odd", "[]", "[$T, $L]", "($N,)", "split($T, \"-\")", "text($U)", "text($M)",
        "items($M)"}},
  };
}

Rules builtin_rules() {
  return {
      {"builtin",
       {"abs($N)",
        "min($N, $N)",
        "max($N, $N)",
        "max($L)",
        "floor($N)",
        "round($N)",
        "sqrt(abs($N % 1000))",
        "bitand($whole, $whole)",
        "bitor($whole, $whole)",
        "bitxor($whole, $whole)",
        "shift($whole, $small)",
        "shift($whole, 62)",
        "shift($whole, -64)",
        "pow($small, k)",
        "len($T)",
        "len($L)",
        "len(input)",
        "len(args())",
        "find($L, $N)",
        "find($T, $T)",
        "code($t[$index])",
        "(random 6)",
        "sin($small)",
        "cos($real)",
        "atan($small, $real)",
        "colour($P)",
        "position($P)[$index]"}},
  };
}

Rules command_rules() {
  return {
      {"simple", {"$n = $N",           "$n = $N",         "$n = $N", "n0 = n0 + $N", "n1 = n1 - $N", "n2 = n2 + $small",
                  "n3 = n3 + $N + $N", "k = (k + 1) % 3", "$v = $V", "$v = $V",      "$fields",      "$change",
                  "$change",           "$grow",           "$grow",   "$short",       "$short",       "$keyed",
                  "$output",           "$branch",         "$branch", "$seldom"}},
      {"fields",
       {"p.x = $N", "p.y += $N", "p.kid.x -= $leaf", "p.list[$index] = $N", "ps[$index].x += $N", "ps[k].kid.x = $N",
        "p = $record", "ps[$index] = $record", "p = remove(p, \"y\"); p.y = $N", "p[$letter] = $N"}},
      {"keyed",
       {"u = $U", "u[$index] = $N", "u[-1] += $N", "u = u + $small", "tally[$key] = $N", "tally[$key] += $leaf",
        "tally = remove(tally, $key)", "tally = $M", "$l[-1 - k] = $N", "print $U == $U or $M == $M",
        "v0 = [tally, u]; v0[0][$key] = $N; v0[0] = remove(v0[0], $key); v0[1][k] = $N; v0 = text(v0)",
        "for e in tally { tally = remove(tally, e); tally[k] += 1 }"}},
      {"change",
       {"$l[$index] = $N", "$l[$index] = $l[$index]", "l0[k] = l0[k] + $N", "g[$index][$index] = $N",
        "g[k][1] = g[k][1] + $N", "g[$index] = slice($L, 0, 4)", "l0 = l1", "l1 = g[$index]", "g[$index] = $l",
        "t0 = t1", "v0 = $l", "v1 = g", "v0 = [$V, $V]; v0[k % 2] = $T; v0[0] = v0[0] $word",
        "v1 = [[$N], $T]; v1[0] = v1[0] + v1[0]; v1[1] = v1"}},
      {"grow",
       {"if len(t0) < 30 then t0 = t0 $T", "if len(t1) < 30 then t1 = t1 $N t1 $letter",
        "if len(t0) < 30 then t0 = t0 + $t", "if len(l0) < 9 then l0[len(l0)] = $N",
        "if len(l1) < 9 then l1 = l1 + [$N]", "if len(l0) < 9 then l0 = l0 + l0",
        "if len(g[k]) < 9 then g[k][len(g[k])] = $N", "if len(g[k]) < 9 then g[k] = g[k] + $L",
        "if len(l1) < 9 then l1 = add(l1, $N)", "if len(l0) < 9 then l0 = set(l0, $leaf)",
        "if len(l0) > 4 then l0 = slice(l0, k % 2, len(l0) - 1 + k % 2)",
        "if len(t0) > 4 then t0 = slice(t0, 0, len(t0) - 1)", "v0 = v0 + $leaf", "v1 = v1 $letter", "v0 = v0 + [$leaf]",
        "t1 = \"abcd\" $word"}},
      {"output", {"print $N", "print $T $v", "print", "print at $small, k, $real, $T", "step()", "frame()"}},
      {"branch",
       {"if $C then $n = $N", "if $C { $simple } else { $simple }", "if $C { $simple; $simple }",
        "if $C { $simple } else if $C { $simple }"}},
      {"seldom",
       {"$n = $edge", "$n = $odd", "$n = $real", "$n = $small", "$n = $small", "$invoke", "$invoke", "$risk"}},
      {"risk",
       {"$n = $N / $n", "$n = $v - 1", "$l[$n] = 1", "$n = $l[$small]", "$v[0] = 1", "if $v < $n then print 1",
        "if $C then stop", "if $C then fail($V)", "u = u + vec(1)", "tally[true] = 1", "n3(1)",
        "$n = $n * pow(10.0, 300) * $n"}},
      {"invoke", {"$n = $small"}},
      {"leave", {"$simple", "if $C then break", "if $C then continue", "if $C { $simple; break }"}},
      {"body", {"$simple", "$simple\n$leave\n$simple", "$leave\n$simple"}},
      {"visited",
       {"3", "range(1, 4)", "range(5, 0, -2)", "range(0, 1, 0.5)", "slice($l, 0, 3)", "u", "g[0]", "\"2\"", "0"}},
      {"loop",
       {"for $n in $visited {\n$body\n}", "for k in 3 {\n$body\n}", "for $v in \"ab1\" {\n$body\n}",
        "i = 0\nwhile i < 3 {\ni = i + 1\n$body\n}", "i = 0\nwhile i <= 2 and ($C) {\n$simple\ni = i + 1\n}",
        "i = 3\nwhile i {\ni = i - 1\n$body\n}", "i = 0\nwhile i < 1 or i < 3 and ($C) {\ni = i + 1\n$body\n}",
        "i = 0\nwhile i < \"3\" {\n$simple\ni = i + 1\n}"}},
      {"step", {"$simple", "$simple", "$loop"}},
  };
}

// The forms that only text has.
Rules short_form_rules() {
  return {
      {"form",
       {"($leaf if $C else $leaf)", "($N if $C else $N if $C else $N)", "$l[-1]", "len([$N for e in $visited if $C])",
        "[e + $N for e in $L][$index]", "max([x * y for x, y in zip($l, [1, 2]) for e in 2])", "(e => e + $N)($N)",
        "[(x, y) => x - y, e => $N][0]($N, $N)", "[() => e + $leaf for e in 3][k]()", "m[$key]", "[$key: $N, 1: $N][1]",
        "[e: $N for e in 3][k]", "sort($L, e => -e)[$index]", "early($N)", "early($N, c = $N)",
        "early(c = $N, a = $N)"}},
      {"key", {"k", "1", "$letter", "[k, 1]", "(k + 1)", "vec(k, 1)", "1.0", "\"01\"", "$edge"}},
      {"block", {"do { return $N }", "do { $n = $N; return $N }", "do { if $C then return $N }"}},
      {"short",
       {"$n += $N", "$n -= $N", "$n *= $small", "$n /= $divisor", "$n %= $divisor", "$l[$index] += $N",
        "g[$index][$index] -= $N", "m[$key] += $N", "m[k, 1] = $N", "$n, $n = $N, $N", "n0, n1 = n1, n0",
        "l0, l1 = l1, l0", "$l[$index], $l[$index] = $N, $N", "$n, $v = [$N, $V]", "($n, $n), $v = [[$N, $N], $V]",
        "$l = [e + $leaf for e in slice($L, 0, 4)]", "for $v, $n in m { $n += 1 }"}},
  };
}

// For programs about sharing: a, b and c are lists, g and h lists of lists, s and r records, m a map of lists, and t
// and w texts. $pick writes a place, and $picked writes the same again.
Rules sharing_rules() {
  return {
      {"l", {"a", "b", "c"}},
      {"index", {"i", "i", "j", "0", "1", "-1", "2 - i", "i - 3", "(i + j) % 3", "len(g) - 1", "turn_i()", "\"1\""}},
      {"key", {"k", "k", "\"p\"", "\"q\"", "\"Q\""}},
      {"item", {"g[$index]", "g[$index]", "h[$index]", "s.p", "s[$key]", "r.q", "s.kid[$key]", "m[$key]", "m[i, 0]"}},
      {"place", {"$l", "$item"}},
      {"N",
       {"i", "j", "7", "pass", "len($place)", "$place[-1]", "$place[0]", "s.n", "len(g)", "len(m)", "peek()", "f()",
        "kept(i)"}},
      {"C",
       {"i == 1", "j < i", "pass % 2", "pass > 4", "i < 0", "k == \"p\"", "$N % 2", "len($l) % 3 == 0", "$l[-1] == i",
        "len(a) % 5 == 0", "a[-1] % 3 == 0", "len(w) % 7 == 0", "x > 1", "has(m, $key)", "$C and $C", "$C or $C",
        "not $C"}},
      {"L",
       {"$place", "$place", "$place", "$place + [$N]", "$place + [$N] + [$N]", "$place[1:] + [$N]", "push($L, $N)",
        "($L if $C else $L)", "range(pass, 90)", "pushes[i % 2]($L, $N)", "down($L, 2)", "push(x = $N, list = $L)",
        "do { $small; return $L }", "sort($place, by_peek)"}},
      {"step",
       {"i = (i + 1) % 3", "j = pass % 3", "i, j = j, i", "k = \"p\" if k == \"q\" else \"q\"", "s.n += 1", "x = $N"}},
      {"show", {"print $N", "print sum($place)", "print len(t) t[-3:] w[:3]", "print text($whole)[-40:]"}},
      {"whole", {"g", "h", "s", "r", "m"}},
      {"small", {"$step", "$step", "$show", "$place += [$N]", "$place[$index] = $N", "$l = $place"}},
      {"change",
       {"a += [$N]", "a += [$N]", "a[$index] = $N", "a = push(a, $N)", "a = a[1:] + [$N]", "a = a + [1] + [$N]",
        "a, x = both(a, $N)", "run grow"}},
      {"exit", {"$small"}},
      {"between", {"$small", "$small", "$simple", "$exit", "$exit", "$exit", "x = 0", "x = 0", "$risk"}},
      {"risk",
       {"x = 0", "x = 0", "x = 0", "if pass > 5 then print g[3 + i]", "if pass > 5 then s.none.p = 1",
        "if pass > 5 and $C then stop", "if len(g) < 6 then g[len(g)] = $L", "m[pass] = $L"}},
      {"trip",
       {"a = $pick; $change; $between; $picked = a", "a = $pick; $between; $change; $between; $picked = a",
        "b = $pick + [$N]; $between; $picked = b", "$pick = push($picked, $N)", "$pick = $picked + [$N] + [$N]",
        "$pick, x = both($picked, $N)", "b = $place; a = $pick; $change; $picked = a; $place = b",
        "a = $pick; $change; if $C { $picked = a } else { $between; $picked = $L }",
        "a = $pick; for e in 2 { $change; $between }; $picked = a", "r = s; r.p += [$N]; $between; s = r",
        "$pick, x = [$picked + [i], len($picked)]", "$pick, x = pop($picked + [$N])",
        "$pick, x = [$picked[1:], $picked[0]]; $picked += [x]", "a = $pick; a += [$N]; $exit; $picked = a",
        "a = $pick + [$N]; $step; $exit; $picked = a", "w = t $N; $exit; t = w",
        "h = g; h[$index][0] = $N; $between; g = h", "w = t $N; $between; t = w",
        "r = s.kid; r[$key] += [$N]; $between; s.kid = r; r = s"}},
      {"simple",
       {"$small", "$trip", "$trip", "$trip", "$place = $L", "$place = $L", "$place, $place = $L, $L", "$wholes",
        "$invoke", "if $C { $simple } else { $simple }", "f = () => len($place)"}},
      {"wholes",
       {"h = g", "g, h = h, g", "r = s", "g = [$L, $L, $L]", "w = t", "t = t[1:] $N w[0]", "t += \"ab\"",
        "m = remove(m, pass - 1)", "s = [\"p\": s.p + [$N], \"q\": $L, \"n\": s.n, \"kid\": s.kid]",
        "for c in g { $small }", "for e in t { if e == \"7\" and len(t) < 900 then t = t t[:99] }",
        "$place = $pick[1:]; $place = $picked[:-1] + [$N]", "if pass == 7 then print has(g, 1)",
        "for e in m { m[e] += [$N]; $small }", "for e, a in m { $change; m[e] = a }",
        "for e in $place[:40] { if e % 16 == 0 { $small } }", "for e in a { if e == 30 { $change } }",
        "for e, c in m { $small }", "g = [e + [$N] for e in g]"}},
      {"invoke", {"$small"}},
      {"some", {"$simple", "$simple\n$simple", "$simple\n$simple\n$simple"}},
  };
}

Rules all_rules() {
  Rules rules = value_rules();
  rules.merge(builtin_rules());
  rules.merge(command_rules());
  rules.merge(short_form_rules());
  return rules;
}

class Generator {
 public:
  Generator(Rules rules, std::uint64_t seed) : rules_(std::move(rules)), dice_(seed) {}

  std::string sharing_program() {
    write(R"(i = 0; j = 1; k = "p"; pass = 0; x = 0; a = range(80); b = range(1, 80); c = a; f = () => 1
g = [range(e, 80) for e in 3]; h = [range(e, 70) for e in 3]; t = join(a, ""); w = t
s = ["p": range(80), "q": range(70), "n": 0, "kid": ["p": range(60), "q": range(90)]]; r = s
m = ["p": range(80), "q": range(70)]; for e in 3 then m[e, 0] = range(e, 70)
def push(list, x = 1) { list += [x]; return list }
def both(list, x) { return list + [x], len(list) }
def down(list, d) { if d == 0 then return list; list[d] += 1; return push(down(list, d - 1), d) }
def pop(list) { return list[:-1], list[-1] }
kept = e => len(c) + c[e]
def turn_i() { global i; i = (i + 1) % 3; return i }
pushes = [push, (list, x) => list + [x]]
submodel grow { a += [i] }
)");
    write(dice_() % 2 == 0 ? "def peek() { return len($place) }\n" : "def peek() { return 3 }\n");
    write("def by_peek(e) { return e + peek() }\n");
    rules_["exit"] = {"if $C then return", "if $C { $small; return }"};
    const std::string_view others = "global i, j, k, x, f, c, h, r, m, t, w\n";
    for (const std::string_view start : {"def own(a, b, g, s) {\n", "def open() {\nglobal a, b, g, s\n",
                                         "def lent(global a, global g) {\nglobal b, s\n"}) {
      write(start);
      write(others);
      write("$some\n}\n");
    }
    write("def outer(a, g, s, d) {\nglobal b\n");
    write(others);
    write("def inner() {\nnonlocal a, g, s\nglobal b\n");
    write(others);
    write("$simple\n}\n$simple\ninner()\nif d then outer($L, g, s, d - 1)\n$simple\n}\n");
    rules_["exit"] = {"if $C then continue", "if $C then continue", "if $C and pass > 3 then break",
                      "if $C { $small; continue }"};
    write("submodel shared {\n$simple\n$exit\n}\n");
    rules_["invoke"] = {"own($L, $L, g, s)", "open()", "lent($L, h)", "outer($L, g, s, 1)", "run shared", "run shared"};
    write("for pass in 8 {\n$some\n$step\n$some\n}\nwhile pass < 12 {\npass += 1\n$some\n}\n");
    write("print [$place, $place, $whole]\n$show\n");
    return text_;
  }

  std::string program() {
    write("n0 = $small; n1 = $small; n2 = $edge; n3 = $real; k = 0; z = 0\n");
    write(
        "t0 = \"lego\"; t1 = \"b0a7\"; l0 = [3, 1, 4, 1]; l1 = [$small, $edge, $real, 9]; g = fill(4, l0)\nm = [:]\n");
    write("u = vec(1, 2.5, $small); tally = [1: 2, \"a\": 3]\n");
    write("p = [\"x\": 1, \"y\": $real, \"kid\": [\"x\": 2], \"list\": l0]; ps = fill(4, p)\n");
    // Each of these may use only those before it, so nothing recurses but `down`, which counts.
    define("def one(a) { return $N }\n", {"a"}, {"one($N)"});
    define("def pick(a, b) {\nif $C then return $N\nif $C { return $N } else { return b }\n}\n", {"a", "b"},
           {"pick($N, $N)", "pick($n)"});
    define("def down(d, a) {\nif d < 1 then return a\nreturn down(d - 1, $leaf) + $leaf\n}\n", {"a"}, {"down(k, $N)"});
    define("def lent(global n0) { return one(n0) }\n", {}, {"lent($N)"});
    write("def add(list, x) { return list + [x] }\ndef set(list, x) { list[k] = x + l0[0]; return add(list, x) }\n");
    // An inner def must see each change to a list, and an arrow none, though the list is changed in place.
    define(
        "def outer(a) {\nc = $N; own = slice($L, 0, 4)\ndef inner(b) { return own[k] + len(own) + b + $leaf }\n"
        "kept = e => own[e] + len(own) + $leaf\nown[k] = $N; c = inner($leaf); own = add(own, inner(1))\n"
        "return inner($N) - kept(k)\n}\n",
        {"a", "c"}, {"outer($N)"});
    write("submodel shared {\n$simple\n$simple\n}\nsubmodel short { $n = $leaf - $leaf; $l[k] = $leaf }\n");
    rules_["invoke"] = {"run shared", "run short; run short", "one($N)"};
    define(
        "def work(a, b) {\nglobal p, ps, u, tally, n0, n1, n2, n3, k, t0, t1, l0, l1, g, v0, v1\n"
        "c = $N\n$simple\nfor j in 2 { if $C then return $N }\nreturn c\n}\n",
        {"a", "b", "c"}, {"work($N, $leaf)", "work()"});
    write("for pass in 3 {\n$step\n$step\n$step\n$step\n$leave\n$step\n}\n$step\n");
    write("print [u, tally, p, ps]\n");
    write("print [n0, n1, n2, n3, k]\nprint t0 \" \" t1\nprint [l0, l1, g]\nprint [v0, v1]\nprint m\n");
    write("def early(a, b = a + 1, c = $small) { return a - b + c }\n");
    return text_;
  }

 private:
  using Patterns = std::vector<std::string_view>;

  void define(std::string_view pattern, const Patterns& locals, const Patterns& calls) {
    const Patterns globals = rules_["n"];
    rules_["n"].insert(rules_["n"].end(), locals.begin(), locals.end());
    // A name that a function assigns is its own, unless it says otherwise.
    const Patterns blocks = rules_["block"];
    rules_["block"] = {blocks.front()};
    write(pattern, 2);
    rules_["block"] = blocks;
    rules_["n"] = globals;
    rules_["call"].insert(rules_["call"].end(), calls.begin(), calls.end());
  }

  void write(std::string_view pattern, int depth = 0) {
    constexpr int deepest = 8;
    for (std::size_t mark = pattern.find('$'); mark != std::string_view::npos; mark = pattern.find('$')) {
      text_ += pattern.substr(0, mark);
      pattern.remove_prefix(mark + 1);
      const std::string_view name = pattern.substr(0, pattern.find_first_not_of("abcdefghijklmnopqrstuvwxyzCLMNPTUV"));
      pattern.remove_prefix(name.size());
      if (name == "pick") {
        const std::size_t start = text_.size();
        write("$place", depth);
        rules_["picked"] = {picked_.emplace_back(text_.substr(start))};
        continue;
      }
      const Patterns& choices = rules_.at(name);
      const bool is_free = depth < deepest || choices.front().find('$') == std::string_view::npos;
      write(choices[is_free && depth < 2 * deepest ? dice_() % choices.size() : 0], depth + 1);
    }
    text_ += pattern;
  }

  Rules rules_;
  std::mt19937_64 dice_;
  std::string text_;
  std::deque<std::string> picked_;
};

}  // namespace

std::string random_program(std::uint64_t seed) { return Generator(all_rules(), seed).program(); }

std::string random_sharing_program(std::uint64_t seed) { return Generator(sharing_rules(), seed).sharing_program(); }

}  // namespace llang::testing
