#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <iterator>
#include <utility>

namespace halfmoon {

/// Some of the wheels, by number. Unlike std::bitset it can walk its members without trying each.
class WheelSet {
public:
    class Iterator {
    public:
        explicit Iterator(const std::array<std::uint64_t, 2>& words) : rest_(words[0]), later_(words[1]) { refill(); }

        int operator*() const { return first_ + std::countr_zero(rest_); }
        bool operator==(std::default_sentinel_t /*end*/) const { return rest_ == 0; }

        void operator++() {
            rest_ &= rest_ - 1;
            refill();
        }

    private:
        void refill() {
            if (rest_ == 0) [[unlikely]] {
                rest_ = std::exchange(later_, 0);
                first_ = 64;
            }
        }

        std::uint64_t rest_;
        std::uint64_t later_;
        int first_ = 0;
    };

    void set(int wheel, bool member = true) {
        const std::uint64_t bit = std::uint64_t{1} << (wheel % 64);
        words_[wheel / 64] = member ? words_[wheel / 64] | bit : words_[wheel / 64] & ~bit;
    }

    bool has(int wheel) const { return ((words_[wheel / 64] >> (wheel % 64)) & 1U) != 0; }
    bool any() const { return (words_[0] | words_[1]) != 0; }

    WheelSet& operator|=(const WheelSet& other) {
        words_[0] |= other.words_[0];
        words_[1] |= other.words_[1];
        return *this;
    }

    Iterator begin() const { return Iterator(words_); }
    static std::default_sentinel_t end() { return {}; }

private:
    std::array<std::uint64_t, 2> words_{};
};

} // namespace halfmoon
