#include "src/midi/keying.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

namespace halfmoon {
namespace {

struct Field {
    const char* id;
    int* value;
    int minimum = -127;
};

auto fieldsOf(Keying& keying) {
    auto& [upper, lower, pedal] = keying.ownSemitones;
    auto& [splitUpper, splitLower, splitPedal] = keying.splitSemitones;
    return std::array{Field{"midi.lower_below", &keying.lowerBelow, 0},
                      Field{"midi.pedal_below", &keying.pedalBelow, 0},
                      Field{"midi.transpose", &keying.semitones},
                      Field{"midi.upper_transpose", &upper},
                      Field{"midi.lower_transpose", &lower},
                      Field{"midi.pedal_transpose", &pedal},
                      Field{"midi.split_upper_transpose", &splitUpper},
                      Field{"midi.split_lower_transpose", &splitLower},
                      Field{"midi.split_pedal_transpose", &splitPedal}};
}

} // namespace

Keying Keying::with(const std::map<std::string, std::string>& values, Words& refusals) const {
    Keying next = *this;
    for (const Field& field : fieldsOf(next)) {
        const auto named = values.find(field.id);
        if (named == values.end()) {
            continue;
        }
        const std::string& text = named->second;
        int number = 0;
        const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
        if (error == std::errc() && end == text.data() + text.size() && number >= field.minimum && number <= 127) {
            *field.value = number;
        } else {
            refusals.push_back(
                fmt::format("'{}' takes a whole number from {} to 127, not '{}'", field.id, field.minimum, text));
        }
    }
    return next;
}

bool Keying::isNamedIn(const std::map<std::string, std::string>& values) {
    Keying any;
    return std::ranges::any_of(fieldsOf(any), [&](const Field& field) { return values.contains(field.id); });
}

} // namespace halfmoon
