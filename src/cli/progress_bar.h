#pragma once

#include <string>

namespace halfmoon {

/// One line on standard error, if that is a terminal. It is wiped at the end.
class ProgressBar {
public:
    explicit ProgressBar(std::string label);
    ProgressBar(const ProgressBar&) = delete;
    ProgressBar& operator=(const ProgressBar&) = delete;
    ~ProgressBar();

    /// From 0 to 1.
    void show(double share);

private:
    std::string label_;
    bool isTerminal_;
    int shownPercent_ = -1;
};

} // namespace halfmoon
