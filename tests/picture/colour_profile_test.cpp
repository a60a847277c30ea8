#define CMS_NO_REGISTER_KEYWORD
#include <lcms2.h>

#include <array>

#include "support/catch.hpp"
#include "support/pictures.hpp"

namespace {

using namespace llang::test;
using namespace std::string_literals;

std::string saved_profile(cmsHPROFILE profile) {
  cmsUInt32Number size = 0;
  cmsSaveProfileToMem(profile, nullptr, &size);
  std::string bytes(size, '\0');
  cmsSaveProfileToMem(profile, bytes.data(), &size);
  cmsCloseProfile(profile);
  return bytes;
}

// sRGB's primaries, with samples in proportion to light. So 0x80 is half of white's light, which sRGB calls 0xBC.
std::string linear_profile() {
  const cmsCIExyY white{0.3127, 0.3290, 1};
  const cmsCIExyYTRIPLE primaries{{0.64, 0.33, 1}, {0.30, 0.60, 1}, {0.15, 0.06, 1}};
  cmsToneCurve* const curve = cmsBuildGamma(nullptr, 1);
  const std::array curves{curve, curve, curve};
  std::string bytes = saved_profile(cmsCreateRGBProfile(&white, &primaries, curves.data()));
  cmsFreeToneCurve(curve);
  return bytes;
}

std::string with_profile_part(const std::string& jpeg, char number, char count, const std::string& part) {
  return with_segment(jpeg, '\xE2', "ICC_PROFILE\0"s + number + count + part);
}

}  // namespace

TEST_CASE("a JPEG's profile is put together from its segments") {
  const std::string profile = linear_profile();
  const std::string first = with_profile_part(jpeg_of(1, {0x808080FF}), 1, 2, profile.substr(0, 200));
  CHECK(read_picture(with_profile_part(first, 2, 2, profile.substr(200))) == "bcbcbc/");
  CHECK(read_picture(first) == "808080/this picture's colour profile is damaged, so its colours may be wrong");
}

TEST_CASE("a profile for sRGB changes nothing") {
  const std::string jpeg = jpeg_of(3, {0x010203FF, 0xFF0000FF, 0x3C8AE1FF});
  CHECK(read_picture(with_profile_part(jpeg, 1, 1, saved_profile(cmsCreate_sRGBProfile()))) == read_picture(jpeg));
  const std::string png = png_of(2, {0x010203FF, 0x3C8AE1FF});
  for (const std::string& chunk : {"sRGB\0"s, "gAMA" + four_bytes(45'455), "cICP\1\15\0\1"s})
    CHECK(read_picture(with_chunk(png, chunk)) == "010203 3c8ae1/");
}

TEST_CASE("a PNG may give its colour space by numbers, and keeps its alpha") {
  const std::string linear = with_chunk(png_of(2, {0x8000FFFF, 0x80808000}), "gAMA" + four_bytes(100'000));
  CHECK(read_picture(linear) == "bc00ff -/");
  CHECK(read_picture(with_chunk(linear, "sRGB\0"s)) == "8000ff -/");
  // Display P3's green lies outside sRGB, and its grey is sRGB's.
  CHECK(read_picture(with_chunk(png_of(3, {0xEA3323FF, 0x00FF00FF, 0x808080FF}), "cICP\14\15\0\1"s)) ==
        "ff0000 00ff00 808080/");
}

TEST_CASE("a profile that cannot be used gets a warning, and the pixels stay") {
  const auto warning = [](const std::string& cause) {
    return "808080/this picture's colour profile " + cause + ", so its colours may be wrong";
  };
  const auto read_with = [](const std::string& profile) {
    return read_picture(with_profile_part(jpeg_of(1, {0x808080FF}), 1, 1, profile));
  };
  const std::string profile = linear_profile();
  CHECK(read_with("no profile at all") == warning("is damaged"));
  CHECK(read_with(profile.substr(0, profile.size() - 1)) == warning("is damaged"));
  CHECK(read_with(saved_profile(cmsCreateLab4Profile(nullptr))) == warning("is for another kind of picture"));
  const std::string png = png_of(1, {0x808080FF});
  CHECK(read_picture(with_chunk(png, "iCCPname\0\0not deflated"s)) == warning("is damaged"));
  CHECK(read_picture(with_chunk(png, "gAMA" + four_bytes(0))) == warning("is damaged"));
  CHECK(read_picture(with_chunk(png, "cICP\11\20\0\1"s)) == warning("is one for HDR or video"));
}
