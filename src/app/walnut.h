#pragma once

#include <QImage>

namespace halfmoon {

/// The veneer of the console's case, with its grain from left to right. It repeats without a seam.
QImage walnutTile();

} // namespace halfmoon
