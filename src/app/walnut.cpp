#include "src/app/walnut.h"

#include <cmath>

namespace halfmoon {
namespace {

/// Smooth noise from 0 to 1 with so many cells across a tile, which repeats from tile to tile.
float noise(float u, float v, unsigned columns, unsigned rows) {
    const float x = (u + 1) * static_cast<float>(columns);
    const float y = (v + 1) * static_cast<float>(rows);
    const auto column = static_cast<unsigned>(x);
    const auto row = static_cast<unsigned>(y);
    const auto corner = [&](unsigned right, unsigned down) {
        unsigned hash = (column + right) % columns * 374761393U + (row + down) % rows * 668265263U + rows;
        hash = (hash ^ (hash >> 13U)) * 1274126177U;
        return static_cast<float>((hash ^ (hash >> 16U)) & 0xffffU) / 65535;
    };
    const auto blend = [](float from, float to, float share) {
        return from + (to - from) * share * share * (3 - 2 * share);
    };
    const float across = x - static_cast<float>(column);
    return blend(blend(corner(0, 0), corner(1, 0), across), blend(corner(0, 1), corner(1, 1), across),
                 y - static_cast<float>(row));
}

} // namespace

// Growth rings that wander along the board, with streaks and open pores that follow them.
QImage walnutTile() {
    QImage tile(1536, 384, QImage::Format_RGB32);
    for (int y = 0; y < tile.height(); ++y) {
        auto* line = reinterpret_cast<QRgb*>(tile.scanLine(y));
        for (int x = 0; x < tile.width(); ++x) {
            const float u = static_cast<float>(x) / static_cast<float>(tile.width());
            const float v = static_cast<float>(y) / static_cast<float>(tile.height());
            const float bent = v + 0.13F * noise(u, v, 3, 4) + 0.016F * noise(u, v, 11, 9);
            const float ring = bent * 34 - std::floor(bent * 34);
            const float lateWood = ring < 0.8F ? ring * ring / 0.64F : (1 - ring) * 5;
            const float pores = std::max(0.0F, noise(u, bent, 110, 330) - 0.6F);
            const float light = 0.58F + 0.42F * noise(u, bent, 2, 11) + 0.26F * noise(u, bent, 9, 150) -
                                0.17F * lateWood - 0.5F * pores;
            line[x] = qRgb(static_cast<int>(112 * light), static_cast<int>((52 + 14 * light) * light),
                           static_cast<int>((28 + 10 * light) * light));
        }
    }
    return tile;
}

} // namespace halfmoon
