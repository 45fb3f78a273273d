#include "src/app/qr_code.h"

#include <array>

#include <qrcodegen.hpp>

namespace halfmoon {
namespace {

/// What the standard asks for.
constexpr int kMarginModules = 4;

} // namespace

std::vector<std::vector<bool>> qrCodeOf(const std::string& text) {
    const auto code = qrcodegen::QrCode::encodeText(text.c_str(), qrcodegen::QrCode::Ecc::LOW);
    const int side = code.getSize() + 2 * kMarginModules;
    std::vector<std::vector<bool>> rows(side, std::vector<bool>(side));
    for (int y = 0; y < side; ++y) {
        for (int x = 0; x < side; ++x) {
            rows[y][x] = code.getModule(x - kMarginModules, y - kMarginModules);
        }
    }
    return rows;
}

std::string terminalQrCodeOf(const std::string& text) {
    static constexpr std::array kBlocks{" ", "▀", "▄", "█"};
    const auto rows = qrCodeOf(text);
    std::string lines;
    // A letter is twice as high as it is wide, so each holds two rows.
    for (std::size_t y = 0; y < rows.size(); y += 2) {
        lines += "\033[30;107m";
        for (std::size_t x = 0; x < rows.size(); ++x) {
            const bool lowerIsDark = y + 1 < rows.size() && rows[y + 1][x];
            lines += kBlocks[(rows[y][x] ? 1 : 0) + (lowerIsDark ? 2 : 0)];
        }
        lines += "\033[0m\n";
    }
    return lines;
}

} // namespace halfmoon
