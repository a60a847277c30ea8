#include "runtime/output/writer.hpp"

#include <nlohmann/json.hpp>

#include "base/format.hpp"
#include "ldraw/line.hpp"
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
};

// Written piece by piece, so that a long list needs no memory.
class JsonWriter : public Writer {
 public:
  using Writer::Writer;

  void begin(bool /*with_definitions*/, const std::string& /*colours*/) override {
    buffer() += R"({"version":1,"parts":[)";
  }
  void part(ldraw::Colour colour, const ldraw::Placement& placement, const std::string& file,
            const ldraw::Modifiers& /*modifiers*/) override {
    buffer() += format("{}\n{{\"part\":{},\"colour\":{},\"position\":[", std::exchange(separator_, ","),
                       nlohmann::json(file).dump(), colour);
    append_numbers(buffer(), placement.position);
    append_numbers(buffer() += R"(],"rotation":[)", placement.rotation);
    buffer() += format("],\"step\":{}}}", step_);
  }
  void step() override { ++step_; }
  void end(const std::string& /*definitions*/) override { buffer() += "\n]}\n"; }

 private:
  std::string_view separator_;
  std::uint64_t step_ = 1;
};

}  // namespace

void Writer::flush() {
  if (!buffer_.empty()) host_->write(buffer_);
  buffer_.clear();
}

std::unique_ptr<Writer> make_writer(Format format, Host& host) {
  if (format == Format::Text) return std::make_unique<TextWriter>(host);
  if (format == Format::Json) return std::make_unique<JsonWriter>(host);
  return std::make_unique<LdrawWriter>(host);
}

}  // namespace llang::runtime
