#pragma once

// The functions of <cmath> whose last digit differs from one system's library to the next. These give the same result
// everywhere: the nearest double to the true one, unless that lies within a few thousandths of halfway between two.
// Arguments must be finite. std::sqrt and std::fmod are exact, and need no stand-in.
namespace llang::portable {

// Of radians from -1 to 1.
double sin(double angle);
double cos(double angle);
double tan(double angle);

double atan2(double y, double x);
double exp(double power);
double pow(double base, double exponent);

// Of positive numbers. The second is exact for whole powers: log(1000, 10) is 3.
double log(double number);
double log(double number, double base);

// MinGW's takes 0.49999999999999994 to 1.
double round(double number);

}  // namespace llang::portable
