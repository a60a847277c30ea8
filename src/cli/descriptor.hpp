#pragma once

#include <string_view>
#include <utility>

namespace llang::cli {

// An open file, closed with its owner.
class Descriptor {
 public:
  explicit Descriptor(int number = -1) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Descriptor() { close(); }

  [[nodiscard]] int number() const { return number_; }
  // 0, or the errno.
  int close();

 private:
  int number_;
};

// 0, or the errno. A signal handler may call it.
int write_all(int descriptor, std::string_view bytes);

// Whether it is a pipe that its reader has closed.
bool has_lost_reader(int descriptor);

// If the caller closed a standard stream, the next file opened would take its place, and receive its bytes.
void occupy_standard_streams();

}  // namespace llang::cli
