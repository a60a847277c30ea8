#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "ldraw/line.hpp"
#include "llang/host.hpp"
#include "llang/run_options.hpp"
#include "runtime/values/value.hpp"

namespace llang::runtime {

inline constexpr std::string_view output_name = "output.ldr";

// Spells what is printed in one of the output formats, and passes it on in large pieces.
class Writer {
 public:
  explicit Writer(Host& host) : host_(&host) {}
  Writer(const Writer&) = delete;
  Writer& operator=(const Writer&) = delete;
  virtual ~Writer() = default;

  virtual void begin(bool /*with_definitions*/, const std::string& /*colours*/) {}
  // Each print comes as one row, and then as its parts. `at` is null for a plain print.
  virtual void row(View /*text*/, const ldraw::Vector* /*at*/) {}
  virtual void part(ldraw::Colour /*colour*/, const ldraw::Placement& /*placement*/, const std::string& /*file*/,
                    const ldraw::Modifiers& /*modifiers*/) {}
  virtual void step() {}
  virtual void end_frame(std::uint64_t /*number*/, std::optional<double> /*seconds*/) {}
  virtual void end(const std::string& /*definitions*/) {}

  // From now on nothing is passed on until let_through(), so that start_again() can take it back.
  void hold_back();
  virtual void start_again() { buffer_.clear(); }
  void let_through();
  void flush();
  void flush_if_full() {
    if (buffer_.size() >= buffer_bytes) flush();
  }

 protected:
  std::string& buffer() { return buffer_; }

 private:
  static constexpr std::size_t buffer_bytes = std::size_t{64} * 1024;

  Host* host_;
  std::string buffer_;
  bool is_holding_back_ = false;
};

std::unique_ptr<Writer> make_writer(Format format, Host& host, bool has_frames);

}  // namespace llang::runtime
