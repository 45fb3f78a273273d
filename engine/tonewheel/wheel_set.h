#pragma once

#include <array>
#include <bit>
#include <cstdint>

namespace halfmoon {

/// Some of the wheels, by number. Unlike std::bitset it can walk its members without trying each.
class WheelSet {
public:
    void set(int wheel, bool member = true) {
        const std::uint64_t bit = std::uint64_t{1} << (wheel % 64);
        words_[wheel / 64] = member ? words_[wheel / 64] | bit : words_[wheel / 64] & ~bit;
    }

    bool any() const { return (words_[0] | words_[1]) != 0; }

    WheelSet& operator|=(const WheelSet& other) {
        words_[0] |= other.words_[0];
        words_[1] |= other.words_[1];
        return *this;
    }

    template <typename Visit>
    void forEach(Visit visit) const {
        for (int word = 0; word < 2; ++word) {
            for (std::uint64_t rest = words_[word]; rest != 0; rest &= rest - 1) {
                visit(64 * word + std::countr_zero(rest));
            }
        }
    }

private:
    std::array<std::uint64_t, 2> words_{};
};

} // namespace halfmoon
