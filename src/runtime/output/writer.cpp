#include "runtime/output/writer.hpp"

#include <nlohmann/json.hpp>

#include "base/format.hpp"
#include "ldraw/line.hpp"
#include "runtime/values/memory.hpp"
#include "runtime/values/show.hpp"

namespace llang::runtime {
namespace {

void append_numbers(std::string& text, std::span<const double> numbers) {
  for (const double& number : numbers) {
    if (&number != numbers.data()) text += ',';
    ldraw::append_number(text, number);
  }
}

class LdrawWriter : public Writer {
 public:
  using Writer::Writer;

  void begin(bool with_definitions, const std::string& colours) override {
    is_multi_part_ = with_definitions;
    if (is_multi_part_) buffer() += format("0 FILE {}\n", output_name);
    buffer() += format("0 L Lang output\n0 Name: {}\n{}", output_name, colours);
  }
  void part(ldraw::Colour colour, const ldraw::Placement& placement, const std::string& file,
            const ldraw::Modifiers& modifiers) override {
    ldraw::append_part_line(buffer(), colour, placement, file, modifiers);
  }
  void step() override { buffer() += "0 STEP\n"; }
  void end_frame(std::uint64_t /*number*/, std::optional<double> seconds) override {
    buffer() += "0 STEP\n0 !LLANG FRAME";
    if (seconds) ldraw::append_number(buffer() += ' ', *seconds);
    buffer() += '\n';
  }
  void end(const std::string& definitions) override {
    step();
    if (is_multi_part_) buffer() += "0 NOFILE\n" + definitions;
  }

 private:
  bool is_multi_part_ = false;
};

class TextWriter : public Writer {
 public:
  using Writer::Writer;

  void row(View text, const ldraw::Vector* at) override {
    if (at != nullptr) {
      append_numbers(buffer() += '@', *at);
      buffer() += ' ';
    }
    buffer() += show_plain(text) + '\n';
  }
  // No text has capitals, so no program can print this line.
  void end_frame(std::uint64_t number, std::optional<double> seconds) override {
    buffer() += format("END OF FRAME {}", number);
    if (seconds) {
      ldraw::append_number(buffer() += " (", *seconds);
      buffer() += " s)";
    }
    buffer() += '\n';
  }
};

// Written piece by piece, so that a long list needs no memory.
class JsonWriter : public Writer {
 public:
  JsonWriter(Host& host, bool has_frames) : Writer(host), has_frames_(has_frames) {}

  void begin(bool /*with_definitions*/, const std::string& /*colours*/) override {
    buffer() += R"({"version":1,"parts":[)";
  }
  void part(ldraw::Colour colour, const ldraw::Placement& placement, const std::string& file,
            const ldraw::Modifiers& /*modifiers*/) override {
    buffer() += format("{}\n{{\"part\":{},\"colour\":{},\"position\":[", std::exchange(separator_, ","),
                       nlohmann::json(file).dump(), colour);
    append_numbers(buffer(), placement.position);
    append_numbers(buffer() += R"(],"rotation":[)", placement.rotation);
    buffer() += format("],\"step\":{}", step_);
    if (has_frames_) buffer() += format(",\"frame\":{}", frame_);
    buffer() += '}';
  }
  void step() override { ++step_; }
  void end_frame(std::uint64_t number, std::optional<double> seconds) override {
    if (seconds) frame_times_.emplace_back(number, *seconds);
    step();
    frame_ = number + 1;
  }
  void start_again() override {
    Writer::start_again();
    separator_ = {};
    step_ = 1;
  }
  void end(const std::string& /*definitions*/) override {
    buffer() += "\n]";
    if (!frame_times_.empty()) write_frame_times();
    buffer() += "}\n";
  }

 private:
  void write_frame_times() {
    std::string_view before = R"(,"frame_times":[)";
    for (const auto& [frame, seconds] : frame_times_) {
      buffer() += format("{}\n{{\"frame\":{},\"seconds\":", std::exchange(before, ","), frame);
      ldraw::append_number(buffer(), seconds);
      buffer() += '}';
      flush_if_full();
    }
    buffer() += "\n]";
  }

  std::string_view separator_;
  std::uint64_t step_ = 1;
  std::uint64_t frame_ = 1;
  bool has_frames_;
  // A frame's parts are written before its time is known, so the times wait for the end, within the run's memory.
  memory::Vector<std::pair<std::uint64_t, double>> frame_times_;
};

}  // namespace

void Writer::hold_back() {
  flush();
  is_holding_back_ = true;
}

void Writer::let_through() {
  is_holding_back_ = false;
  flush();
}

void Writer::flush() {
  if (is_holding_back_) return;
  if (!buffer_.empty()) host_->write(buffer_);
  buffer_.clear();
}

std::unique_ptr<Writer> make_writer(Format format, Host& host, bool has_frames) {
  if (format == Format::Text) return std::make_unique<TextWriter>(host);
  if (format == Format::Json) return std::make_unique<JsonWriter>(host, has_frames);
  return std::make_unique<LdrawWriter>(host);
}

}  // namespace llang::runtime
