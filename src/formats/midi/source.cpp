#include "src/formats/midi/source.h"

#include "src/formats/text/input_error.h"
#include "src/formats/text/words.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <numeric>

namespace halfmoon {
namespace {

struct Form {
    const char* word;
    const char* example;
    int numberCount;
    int highestNumber;
    int highestValue;
    /// With two numbers, what one step of the first is worth.
    int stride = 128;
};

// In the order of SourceKind.
constexpr std::array kForms{
    Form{"cc", "cc 11", 1, 127, 127},
    Form{"cc14", "cc14 11", 1, 31, 16383},
    Form{"nrpn", "nrpn 2 9", 2, 16383, 127},
    Form{"nrpn14", "nrpn14 2 9", 2, 16383, 16383},
    Form{"note", "note 36", 1, 127, 127},
    Form{"program", "program 0", 0, 0, 127},
    Form{"bend", "bend", 0, 0, 16383},
    Form{"pressure", "pressure", 0, 0, 127},
    Form{"sysex", "sysex F0 7D 01 vv F7", 0, 0, 127},
    Form{"aeolus", "aeolus 0 0", 2, 8 * kAeolusGroupSize - 1, 127, kAeolusGroupSize},
    Form{"rodgers", "rodgers 0", 1, kRodgersStopCount - 1, 127},
};

const Form& formOf(SourceKind kind) {
    return kForms[static_cast<int>(kind)];
}

int numberUpTo(std::string_view word, int highest, int base = 10) {
    word = trimmed(word);
    if (const auto value = wholeNumberIn(word, 0, highest, base)) {
        return *value;
    }
    throw InputError(base == 10 ? fmt::format("'{}' is not a whole number from 0 to {}", word, highest)
                                : fmt::format("'{}' is not a byte from 00 to {:02X}, vv or ??", word, highest));
}

SysexPattern parsePattern(std::span<const std::string> words) {
    if (words.size() < 3 || words.front() != "f0" || words.back() != "f7") {
        throw InputError("a SysEx message runs from F0 to F7, with a space between bytes");
    }
    SysexPattern pattern{{0xF0}};
    bool summing = false;
    for (std::string_view word : words.subspan(1, words.size() - 2)) {
        if (word.starts_with('[') && pattern.sumFrom == 0) {
            pattern.sumFrom = pattern.bytes.size();
            summing = true;
            word.remove_prefix(1);
        }
        const bool endsSum = summing && word.ends_with(']');
        word.remove_suffix(endsSum ? 1 : 0);
        if (word.ends_with('+') && pattern.counterAt == 0) {
            pattern.counterAt = pattern.bytes.size();
            pattern.bytes.push_back(numberUpTo(word.substr(0, word.size() - 1), 127, 16));
        } else if (word == "vv" || word == "??") {
            pattern.bytes.push_back(word == "vv" ? SysexPattern::kValueByte : SysexPattern::kAnyByte);
        } else {
            pattern.bytes.push_back(numberUpTo(word, 127, 16));
        }
        if (endsSum) {
            pattern.bytes.push_back(SysexPattern::kSumByte);
            summing = false;
        }
    }
    if (summing) {
        throw InputError("a '[' has no ']'");
    }
    if (std::ranges::count(pattern.bytes, SysexPattern::kValueByte) > 1) {
        throw InputError("only one byte can be the value, vv");
    }
    pattern.bytes.push_back(0xF7);
    return pattern;
}

std::string patternText(const SysexPattern& pattern) {
    std::string text;
    for (std::size_t at = 0; at < pattern.bytes.size(); ++at) {
        const int byte = pattern.bytes[at];
        if (byte == SysexPattern::kSumByte) {
            text += ']';
            continue;
        }
        text += at > 0 && at == pattern.sumFrom ? " [" : " ";
        text += byte >= 0 ? fmt::format("{:02X}", byte) : byte == SysexPattern::kValueByte ? "vv" : "??";
        text += at > 0 && at == pattern.counterAt ? "+" : "";
    }
    return text;
}

std::optional<int> valueInSysex(const SysexPattern& pattern, MidiBytes bytes) {
    if (bytes.size() != pattern.bytes.size()) {
        return std::nullopt;
    }
    int value = 127;
    for (std::size_t at = 0; at < bytes.size(); ++at) {
        int expected = pattern.bytes[at];
        if (expected == SysexPattern::kValueByte) {
            value = bytes[at];
        } else if (expected == SysexPattern::kSumByte) {
            expected = rolandSum(bytes.subspan(pattern.sumFrom, at - pattern.sumFrom));
        }
        if (expected >= 0 && expected != bytes[at]) {
            return std::nullopt;
        }
    }
    return value;
}

MidiMessage sysexFor(const SysexPattern& pattern, int value) {
    MidiMessage message;
    for (const int byte : pattern.bytes) {
        if (byte == SysexPattern::kSumByte) {
            message.push_back(rolandSum(MidiBytes(message).subspan(pattern.sumFrom)));
        } else {
            message.push_back(static_cast<std::uint8_t>(byte == SysexPattern::kValueByte ? value : std::max(byte, 0)));
        }
    }
    return message;
}

} // namespace

MidiSource MidiSource::parse(std::string_view text) {
    if (text.find("\u00A0") != std::string_view::npos) {
        throw InputError("this line has a no-break space; type an ordinary one");
    }
    std::string lower = lowerCase(text);
    std::ranges::replace(lower, '\t', ' ');
    const std::size_t equals = lower.find('=');
    Words words = split(lower.substr(0, equals), ' ');
    std::erase(words, "");
    const Words kinds = wordsOf(kForms, &Form::word);
    const std::string first = words.empty() ? "" : words.front();
    const auto kind = findWord(kinds, first);
    if (!kind) {
        throw InputError(fmt::format("'{}' is no kind of MIDI message{}", first, suggestion(first, kinds)));
    }
    MidiSource source{static_cast<SourceKind>(*kind)};
    const Form& form = formOf(source.kind);
    const auto numbers = std::span<const std::string>(words).subspan(1);
    if (source.kind == SourceKind::sysex) {
        source.pattern = parsePattern(numbers);
    } else if (source.kind == SourceKind::program && numbers.size() == 1) {
        const int program = numberUpTo(numbers[0], 127);
        source.only = {program, program};
    } else if (std::ssize(numbers) != form.numberCount) {
        throw InputError(fmt::format("'{}' is not of the form '{}'", text, form.example));
    } else if (form.numberCount == 2) {
        source.number = numberUpTo(numbers[0], form.highestNumber / form.stride) * form.stride +
                        numberUpTo(numbers[1], form.stride - 1);
    } else if (form.numberCount == 1) {
        source.number = numberUpTo(numbers[0], form.highestNumber);
    }
    if (equals != std::string::npos) {
        const std::string values = lower.substr(equals + 1);
        const std::size_t dash = values.find('-');
        const int from = numberUpTo(values.substr(0, dash), form.highestValue);
        const int to = dash == std::string::npos ? from : numberUpTo(values.substr(dash + 1), form.highestValue);
        source.only = {std::min(from, to), std::max(from, to)};
    }
    return source;
}

std::string MidiSource::text() const {
    const Form& form = formOf(kind);
    std::string text = form.word + patternText(pattern);
    if (form.numberCount == 2) {
        text += fmt::format(" {} {}", number / form.stride, number % form.stride);
    } else if (form.numberCount == 1) {
        text += fmt::format(" {}", number);
    }
    if (only && only->from != only->to) {
        text += fmt::format(" = {}-{}", only->from, only->to);
    } else if (only) {
        text += fmt::format("{} {}", kind == SourceKind::program ? "" : " =", only->from);
    }
    return text;
}

ValueRange MidiSource::range() const {
    return only.value_or(ValueRange{0, formOf(kind).highestValue});
}

bool MidiSource::isOneShot() const {
    return (only && only->from == only->to) ||
           (kind == SourceKind::sysex && std::ranges::count(pattern.bytes, SysexPattern::kValueByte) == 0);
}

std::optional<MidiSource> MidiSource::advanced(int places) const {
    MidiSource next = *this;
    bool exists = true;
    if (pattern.counterAt > 0) {
        exists = (next.pattern.bytes[pattern.counterAt] += places) <= 127;
    } else if (only) {
        const int shift = places * (only->to - only->from + 1);
        next.only = {only->from + shift, only->to + shift};
        exists = next.only->to <= formOf(kind).highestValue;
    } else {
        exists = (next.number += places) <= formOf(kind).highestNumber;
    }
    return exists ? std::optional(next) : std::nullopt;
}

bool MidiSource::overlaps(const MidiSource& other) const {
    const auto isController = [](SourceKind one) { return one == SourceKind::cc || one == SourceKind::cc14; };
    if (kind != other.kind) {
        return isController(kind) && isController(other.kind) && number == other.number;
    }
    return number == other.number && pattern.bytes == other.pattern.bytes && range().from <= other.range().to &&
           other.range().from <= range().to;
}

std::optional<int> MidiSource::valueIn(const MidiReading& reading) const {
    if (reading.kind != kind || reading.number != number) {
        return std::nullopt;
    }
    const auto value = kind == SourceKind::sysex ? valueInSysex(pattern, reading.bytes) : reading.value;
    return value && *value >= range().from && *value <= range().to ? value : std::nullopt;
}

std::vector<MidiMessage> MidiSource::messagesFor(int channel, int value) const {
    const auto message = [&](MidiKind status, auto... data) {
        return MidiMessage{static_cast<std::uint8_t>(static_cast<int>(status) + channel - 1),
                           static_cast<std::uint8_t>(data & 127)...};
    };
    const auto cc = [&](int controller, int data) { return message(MidiKind::controller, controller, data); };
    switch (kind) {
    case SourceKind::cc:
        return {cc(number, value)};
    case SourceKind::cc14:
        return {cc(number, value >> 7), cc(number + 32, value)};
    case SourceKind::nrpn:
        return {cc(99, number >> 7), cc(98, number), cc(6, value)};
    case SourceKind::nrpn14:
        return {cc(99, number >> 7), cc(98, number), cc(6, value >> 7), cc(38, value)};
    case SourceKind::note:
        return {message(MidiKind::noteOn, number, value)};
    case SourceKind::program:
        return {message(MidiKind::program, value)};
    case SourceKind::bend:
        return {message(MidiKind::pitchBend, value, value >> 7)};
    case SourceKind::pressure:
        return {message(MidiKind::channelPressure, value)};
    case SourceKind::sysex:
        return {sysexFor(pattern, value)};
    case SourceKind::aeolus:
        return {cc(98, (value >= 64 ? 0x60 : 0x50) + number / kAeolusGroupSize), cc(98, number % kAeolusGroupSize)};
    default:
        return {};
    }
}

std::uint8_t rolandSum(MidiBytes bytes) {
    return static_cast<std::uint8_t>(-std::accumulate(bytes.begin(), bytes.end(), 0) & 127);
}

std::string hexText(MidiBytes bytes) {
    return fmt::format("{:02X}", fmt::join(bytes, " "));
}

} // namespace halfmoon
