// The numbers in a picture mean colours only through its profile: sRGB's purest red is 255, 0, 0, and in an iPhone's
// Display P3 the same red is 234, 51, 35. Little CMS converts them. A profile is first tried on a chart of colours,
// which shows whether it is nonsense, and whether it is just sRGB again.
#include "picture/colour_profile.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>

#include "picture/lcms.hpp"
#include "picture/numbers.hpp"

namespace llang::picture {
namespace {

using Samples = Bitmap::Samples;

struct CloseProfile {
  void operator()(cmsHPROFILE profile) const { LCMS(cmsCloseProfile)(profile); }
};
struct DeleteTransform {
  void operator()(cmsHTRANSFORM transform) const { LCMS(cmsDeleteTransform)(transform); }
};
using Profile = std::unique_ptr<void, CloseProfile>;
using Transform = std::unique_ptr<void, DeleteTransform>;

// Writers state a gamma of 2.2 for sRGB, whose curve is nearly that.
bool has_srgb_curve(const Calibration& calibration) { return std::abs(calibration.gamma.value_or(2.2) - 2.2) < 0.05; }

bool is_srgb(const ColourSpace& space) {
  const auto* const calibration = std::get_if<Calibration>(&space);
  if (calibration == nullptr) return std::holds_alternative<Srgb>(space);
  const auto is_near = [](double one, double other) { return std::abs(one - other) < 0.001; };
  return has_srgb_curve(*calibration) &&
         std::ranges::equal(calibration->primaries, Calibration::srgb_primaries, is_near);
}

// These two give null if it is damaged.
Profile profile_of(const Calibration& calibration) {
  // The curve of IEC 61966-2-1, which is Little CMS's fourth kind.
  constexpr std::array srgb_curve{2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045};
  const Calibration::Primaries& xy = calibration.primaries;
  if (calibration.gamma && (*calibration.gamma < 0.1 || *calibration.gamma > 10)) return nullptr;
  if (xy[1] == 0 || std::ranges::max(xy) > 1) return nullptr;
  const cmsCIExyY white{xy[0], xy[1], 1};
  const cmsCIExyYTRIPLE primaries{{xy[2], xy[3], 1}, {xy[4], xy[5], 1}, {xy[6], xy[7], 1}};
  cmsToneCurve* const curve = has_srgb_curve(calibration)
                                  ? LCMS(cmsBuildParametricToneCurve)(nullptr, 4, srgb_curve.data())
                                  : LCMS(cmsBuildGamma)(nullptr, *calibration.gamma);
  if (curve == nullptr) return nullptr;
  const std::array curves{curve, curve, curve};
  Profile profile(LCMS(cmsCreateRGBProfile)(&white, &primaries, curves.data()));
  LCMS(cmsFreeToneCurve)(curve);
  return profile;
}

Profile profile_of(const IccProfile& icc) {
  // It starts with its size. Little CMS would pass over the tags that are cut off.
  if (big_endian(icc.bytes, 0, 4) > icc.bytes.size()) return nullptr;
  return Profile(LCMS(cmsOpenProfileFromMem)(icc.bytes.data(), static_cast<cmsUInt32Number>(icc.bytes.size())));
}

// Little CMS's name for the layout of these pixels, as a profile for that space sees them; 0 if they do not go
// together.
cmsUInt32Number layout_of(const Bitmap& bitmap, cmsColorSpaceSignature space) {
  const auto bytes = static_cast<cmsUInt32Number>(BYTES_SH(bitmap.sample_bytes));
  if (bitmap.samples == Samples::Cmyk) return space == cmsSigCmykData ? TYPE_CMYK_8_REV : 0;
  if (space == cmsSigRgbData) return COLORSPACE_SH(PT_RGB) | CHANNELS_SH(3) | EXTRA_SH(1) | bytes;
  const bool is_grey = space == cmsSigGrayData && bitmap.samples == Samples::Grey;
  return is_grey ? COLORSPACE_SH(PT_GRAY) | CHANNELS_SH(1) | EXTRA_SH(3) | bytes : 0;
}

// The perceptual intent is what browsers and viewers show.
Transform transform_to_srgb(const Profile& profile, cmsUInt32Number layout) {
  const Profile srgb(LCMS(cmsCreate_sRGBProfile)());
  const bool is_deep = T_BYTES(layout) == 2;
  // For grey, and for samples of two bytes, the table that Little CMS would make is too coarse near black.
  const cmsUInt32Number flags = T_CHANNELS(layout) == 1 ? cmsFLAGS_GRIDPOINTS(255) : is_deep ? cmsFLAGS_NOOPTIMIZE : 0;
  return Transform(LCMS(cmsCreateTransform)(profile.get(), layout, srgb.get(), is_deep ? TYPE_RGBA_16 : TYPE_RGBA_8,
                                            INTENT_PERCEPTUAL, flags));
}

// Makes them RGBA of a byte each, in place. Without a transform, ink is taken to be perfect.
void convert(Bitmap& bitmap, const Transform& transform) {
  unsigned char* const bytes = bitmap.bytes.get();
  const std::size_t size = bitmap.pixel_count() * Bitmap::channels;
  if (transform)
    LCMS(cmsDoTransform)(transform.get(), bytes, bytes, static_cast<cmsUInt32Number>(bitmap.pixel_count()));
  for (std::size_t index = 0; bitmap.sample_bytes == 2 && index < size; ++index) {
    std::uint16_t sample = 0;
    std::memcpy(&sample, bytes + 2 * index, 2);
    bytes[index] = static_cast<unsigned char>(sample >> 8);
  }
  for (unsigned char* pixel = bytes; bitmap.samples == Samples::Cmyk && pixel < bytes + size;
       pixel += Bitmap::channels) {
    for (int ink = 0; !transform && ink < 3; ++ink)
      pixel[ink] = static_cast<unsigned char>((pixel[ink] * pixel[3] + 127) / 255);
    pixel[3] = 255;
  }
  bitmap.samples = Samples::Rgba;
  bitmap.sample_bytes = 1;
}

// Colours from black to white, in the layout of a picture, and converted as that would be.
Bitmap converted_chart(const Bitmap& picture, const Transform& transform) {
  constexpr std::uint32_t levels = 16;
  Bitmap chart{levels * levels * levels, 1, picture.samples, picture.sample_bytes};
  chart.allocate();
  for (std::uint32_t x = 0; x < chart.width; ++x) {
    const std::array<std::uint32_t, 4> colour{x / levels / levels, x / levels % levels, x % levels,
                                              x / levels / levels};
    for (std::size_t channel = 0; channel < colour.size(); ++channel) {
      const std::uint32_t level = colour[picture.samples == Samples::Grey ? 0 : channel];
      std::memset(chart.pixel(x, 0) + channel * chart.sample_bytes, static_cast<int>(level * 17), chart.sample_bytes);
    }
  }
  convert(chart, transform);
  return chart;
}

// A profile has no checksum to rely on, but damage to its numbers seldom leaves white and black as they were. Only
// those of scanners and cameras may have a white of their own.
bool is_plausible(const Bitmap& chart, cmsProfileClassSignature kind) {
  const auto is_dark = [](unsigned char sample) { return sample < 80; };
  const auto is_light = [&](unsigned char sample) { return sample > (kind == cmsSigInputClass ? 128 : 247); };
  const unsigned char* const black = chart.pixel(0, 0);
  const unsigned char* const white = chart.pixel(chart.width - 1, 0);
  return std::all_of(black, black + 3, is_dark) && std::all_of(white, white + 3, is_light);
}

// The many profiles for sRGB differ this much by rounding.
bool are_alike(const Bitmap& chart, const Bitmap& other) {
  return std::equal(chart.pixel(0, 0), chart.pixel(chart.width, 0), other.pixel(0, 0),
                    [](int one, int another) { return std::abs(one - another) <= 3; });
}

// The transform is null if none is needed.
std::variant<Transform, UnusableProfile> transform_for(const Bitmap& bitmap) {
  const ColourSpace& space = bitmap.colour_space;
  if (is_srgb(space)) return nullptr;
  if (const auto* const unusable = std::get_if<UnusableProfile>(&space)) return *unusable;
  const auto* const icc = std::get_if<IccProfile>(&space);
  const Profile profile = icc != nullptr ? profile_of(*icc) : profile_of(std::get<Calibration>(space));
  if (!profile) return UnusableProfile{};
  const cmsProfileClassSignature kind = LCMS(cmsGetDeviceClass)(profile.get());
  const cmsUInt32Number layout = layout_of(bitmap, LCMS(cmsGetColorSpace)(profile.get()));
  constexpr std::array kinds{cmsSigInputClass, cmsSigDisplayClass, cmsSigOutputClass, cmsSigColorSpaceClass};
  if (layout == 0 || std::ranges::count(kinds, kind) == 0) return UnusableProfile{"is for another kind of picture"};
  Transform transform = transform_to_srgb(profile, layout);
  if (!transform) return UnusableProfile{};
  const Bitmap chart = converted_chart(bitmap, transform);
  if (!is_plausible(chart, kind)) return UnusableProfile{};
  if (are_alike(chart, converted_chart(bitmap, nullptr))) return nullptr;
  return transform;
}

}  // namespace

std::optional<UnusableProfile> convert_to_srgb(Bitmap& bitmap) {
  const auto found = transform_for(bitmap);
  if (const auto* const unusable = std::get_if<UnusableProfile>(&found)) {
    convert(bitmap, nullptr);
    return *unusable;
  }
  convert(bitmap, std::get<Transform>(found));
  return std::nullopt;
}

}  // namespace llang::picture
