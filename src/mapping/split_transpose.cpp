#include "src/mapping/split_transpose.h"

#include "src/mapping/split_change.h"

#include <fmt/format.h>

#include <algorithm>

namespace halfmoon {
namespace {

struct Field {
    const char* id;
    int* value;
    int minimum = -127;
};

auto fieldsOf(SplitTranspose& splitTranspose) {
    auto& [upper, lower, pedal] = splitTranspose.ownSemitones;
    auto& [splitUpper, splitLower, splitPedal] = splitTranspose.splitSemitones;
    return std::array{Field{"midi.lower_below", &splitTranspose.lowerBelow, 0},
                      Field{"midi.pedal_below", &splitTranspose.pedalBelow, 0},
                      Field{"midi.transpose", &splitTranspose.semitones},
                      Field{"midi.upper_transpose", &upper},
                      Field{"midi.lower_transpose", &lower},
                      Field{"midi.pedal_transpose", &pedal},
                      Field{"midi.split_upper_transpose", &splitUpper},
                      Field{"midi.split_lower_transpose", &splitLower},
                      Field{"midi.split_pedal_transpose", &splitPedal}};
}

} // namespace

SplitChange::SplitChange(const std::map<std::string, std::string>& values, Words& refusals) {
    SplitTranspose any;
    const std::array<Field, kFieldCount> fields = fieldsOf(any);
    for (std::size_t place = 0; place < kFieldCount; ++place) {
        const Field& field = fields[place];
        const auto named = values.find(field.id);
        if (named == values.end()) {
            continue;
        }
        const std::string& text = named->second;
        named_[place] = wholeNumberIn(text, field.minimum, 127);
        if (!named_[place]) {
            refusals.push_back(
                fmt::format("'{}' takes a whole number from {} to 127, not '{}'", field.id, field.minimum, text));
        }
    }
}

SplitTranspose SplitChange::laidOver(SplitTranspose current) const {
    const std::array<Field, kFieldCount> fields = fieldsOf(current);
    for (std::size_t place = 0; place < kFieldCount; ++place) {
        *fields[place].value = named_[place].value_or(*fields[place].value);
    }
    return current;
}

SplitTranspose SplitTranspose::with(const std::map<std::string, std::string>& values, Words& refusals) const {
    return SplitChange(values, refusals).laidOver(*this);
}

std::map<std::string, std::string> SplitTranspose::values() const {
    SplitTranspose copy = *this;
    std::map<std::string, std::string> all;
    for (const Field& field : fieldsOf(copy)) {
        all[field.id] = std::to_string(*field.value);
    }
    return all;
}

bool SplitTranspose::isNamedIn(const std::map<std::string, std::string>& values) {
    SplitTranspose any;
    return std::ranges::any_of(fieldsOf(any), [&](const Field& field) { return values.contains(field.id); });
}

} // namespace halfmoon
