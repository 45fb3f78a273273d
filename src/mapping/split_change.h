#pragma once

#include "src/mapping/split_transpose.h"

#include <optional>

namespace halfmoon {

/// What a registration says of the split, read beforehand, so that the audio thread can apply it.
class SplitChange {
public:
    /// Bad values go to `refusals`.
    SplitChange(const std::map<std::string, std::string>& values, Words& refusals);

    /// What it does not name stays as it is. Allocates nothing.
    SplitTranspose laidOver(SplitTranspose current) const;

private:
    static constexpr std::size_t kFieldCount = 9;

    std::array<std::optional<int>, kFieldCount> named_;
};

} // namespace halfmoon
