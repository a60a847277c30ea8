#include "inspect/inspect.hpp"
#include "support/catch.hpp"
#include "support/running.hpp"
#include "support/shapes.hpp"

namespace llang::test {
namespace {

class ProgressHost : public RecordingHost {
 public:
  using RecordingHost::RecordingHost;
  void progress(std::string_view work) override { note(work); }
};

// Made-up blocks in a row, each a little further from the one before, and the last two in one place.
struct RowOfBlocks {
  RowOfBlocks() {
    made_up.add("9001", block_line({-10, 0, -10}, {10, 24, 10}) + upright_line("stud"));
    std::string text;
    for (int block = 0; block < 100; ++block) text += upright_line("9001", {20.0 * block, 0, block % 2 * block / 10.0});
    model = ldraw::standalone_model(text + upright_line("9001", {1980, 0, 10}));
  }

  Inspection inspect_within(std::uint64_t steps) { return inspect::inspect(*model, catalogue, host, {}, steps); }

  MadeUpLibrary made_up;
  ProgressHost host{made_up.files};
  parts::Catalogue catalogue{[this] { return made_up.library(); }};
  ModelHandle model;
};

}  // namespace

TEST_CASE_METHOD(RowOfBlocks, "past the limit of work, parts count as not judged") {
  CHECK(inspect_within(limits::steps_of_inspection).overlaps == 1);
  Inspection cut_short;
  for (std::uint64_t steps = 0; cut_short.judged < 10; steps += 1'000) cut_short = inspect_within(steps);
  CHECK(cut_short.judged < 100);
  CHECK(cut_short.overlaps + cut_short.floating == 0);
  REQUIRE(cut_short.not_judged.size() == 1);
  CHECK(cut_short.not_judged[0].quantity == 101 - cut_short.judged);
  CHECK(cut_short.not_judged[0].reason == "past the limit of work for one model");
  CHECK(as_text(cut_short).find("Overlaps  none among the") != std::string::npos);
}

TEST_CASE_METHOD(RowOfBlocks, "an inspection tells its progress, and ends when it is interrupted") {
  host.requests.add(Requests::Progress);
  inspect_within(limits::steps_of_inspection);
  CHECK(host.outcome.messages == "comparing shapes, at part 1 of 101\n");
  host.requests.add(Requests::Interrupt);
  CHECK_THROWS_WITH(inspect_within(limits::steps_of_inspection), "interrupted while comparing shapes");
}

}  // namespace llang::test
