#include "src/cli/progress_bar.h"

#include <fmt/format.h>

#include <unistd.h>

#include <algorithm>
#include <utility>

namespace halfmoon {

ProgressBar::ProgressBar(std::string label) : label_(std::move(label)), isTerminal_(isatty(STDERR_FILENO) == 1) {}

ProgressBar::~ProgressBar() {
    if (shownPercent_ >= 0) {
        std::fputs("\r\033[K", stderr);
    }
}

void ProgressBar::show(double share) {
    constexpr int kColumns = 30;
    const int percent = std::clamp(static_cast<int>(100 * share), 0, 100);
    if (isTerminal_ && std::exchange(shownPercent_, percent) != percent) {
        fmt::print(stderr, "\r{} [{:<{}}] {:3} %", label_, std::string(percent * kColumns / 100, '#'), kColumns,
                   percent);
    }
}

} // namespace halfmoon
