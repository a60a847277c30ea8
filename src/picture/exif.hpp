#pragma once

#include <string_view>

namespace llang::picture {

// Which way up a picture is meant to be, from 1 to 8. It is 1, as stored, if the data does not say.
int orientation_in(std::string_view exif);

}  // namespace llang::picture
