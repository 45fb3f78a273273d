#include "src/mapping/learner.h"

#include "src/formats/description/control_text.h"

#include <algorithm>
#include <set>
#include <utility>

namespace halfmoon {
namespace {

/// A button that comes back up sooner was let go, and not pressed again.
constexpr auto kLongestTap = std::chrono::milliseconds(450);
/// A pedal at rest can flicker by a few steps.
constexpr int kJitterSteps = 4;
constexpr std::size_t kMostValues = 4096;
constexpr std::size_t kMostTraces = 256;

std::size_t distinctCount(const std::vector<int>& values) {
    return std::set(values.begin(), values.end()).size();
}

/// Where the bytes begin that the last data byte of every message is the Roland sum of; 0 if nowhere.
std::size_t sumStartOf(const std::vector<MidiMessage>& messages) {
    const std::size_t size = messages.front().size();
    for (std::size_t from = 2; from + 2 < size; ++from) {
        if (std::ranges::all_of(messages, [&](const MidiMessage& message) {
                return message[from - 1] == 0x12 && rolandSum(MidiBytes(message).subspan(from, size - 1 - from)) == 0;
            })) {
            return from;
        }
    }
    return 0;
}

} // namespace

Learner::Learner(std::string target, std::optional<ControlSpec> control)
    : target_(std::move(target)), control_(std::move(control)) {}

void Learner::take(const std::string& device, MidiBytes message, LiveClock::time_point time) {
    const std::vector<MidiReading>& readings = decoders_[device].decode(message);
    if (readings.empty() || takeRodgers(device, readings, time)) {
        return;
    }
    const MidiReading& reading = readings.front();
    if (reading.kind == SourceKind::cc) {
        takeController(device, readings, time);
    } else if (reading.kind == SourceKind::sysex) {
        if (sysex_.size() < kMostValues) {
            sysex_.emplace_back(device, MidiMessage(message.begin(), message.end()));
        }
        add(device, 0, {.kind = SourceKind::sysex, .pattern = {{message.begin(), message.end()}}}, 127, time);
    } else {
        if (reading.kind == SourceKind::program) {
            forget(device, SourceKind::cc, {0, 32});
            forget(device, SourceKind::cc14, {0});
        }
        // The release of a key that was down before learning began is no press.
        const auto isIts = [&](const Trace& trace) { return trace.source == MidiSource{reading.kind, reading.number}; };
        if (reading.kind != SourceKind::note || reading.value > 0 || std::ranges::any_of(traces_, isIts)) {
            add(device, reading.channel, {reading.kind, reading.number}, reading.value, time);
        }
    }
}

/// A bitmap says which stop was moved only by its difference from the one before.
bool Learner::takeRodgers(const std::string& device, const std::vector<MidiReading>& readings,
                          LiveClock::time_point time) {
    for (const MidiReading& reading : readings) {
        if (reading.kind == SourceKind::rodgers) {
            int& state = rodgersStops_.try_emplace(reading.number, reading.value).first->second;
            if (state != reading.value) {
                state = reading.value;
                add(device, 0, {reading.kind, reading.number}, 127, time);
                add(device, 0, {reading.kind, reading.number}, 0, time + 2 * kLongestTap);
            }
        }
    }
    return readings.back().kind == SourceKind::rodgers;
}

void Learner::takeController(const std::string& device, const std::vector<MidiReading>& readings,
                             LiveClock::time_point time) {
    const int number = readings.front().number;
    const bool isFineHalf = lastController_ + 32 == number && number >= 32 && number < 64;
    lastController_ = number;
    const auto readingOf = [&](SourceKind kind) { return std::ranges::find(readings, kind, &MidiReading::kind); };
    auto reading = readings.begin();
    if (readingOf(SourceKind::nrpn14) != readings.end()) {
        forget(device, SourceKind::cc, {98, 99});
        reading = readingOf(number < 32 ? SourceKind::nrpn : SourceKind::nrpn14);
    } else if (isFineHalf) {
        reading = readingOf(SourceKind::cc14);
    }
    add(device, reading->channel, {reading->kind, reading->number}, reading->value, time);
}

void Learner::add(const std::string& device, int channel, const MidiSource& source, int value,
                  LiveClock::time_point time) {
    auto trace = std::ranges::find_if(traces_, [&](const Trace& one) {
        return one.device == device && one.source == source && one.channel == channel;
    });
    if (trace == traces_.end() && traces_.size() < kMostTraces) {
        trace = traces_.insert(traces_.end(), {device, channel, source});
    }
    if (trace != traces_.end()) {
        if (trace->values.size() == kMostValues) {
            trace->values.pop_back();
            trace->times.pop_back();
        }
        trace->values.push_back(value);
        trace->times.push_back(time);
    }
}

void Learner::forget(const std::string& device, SourceKind kind, std::initializer_list<int> numbers) {
    std::erase_if(traces_, [&](const Trace& trace) {
        return trace.device == device && trace.source.kind == kind &&
               std::ranges::count(numbers, trace.source.number) > 0;
    });
}

/// Messages that differ in one byte alone, apart from a sum.
std::optional<Learner::Trace> Learner::sysexKnob() const {
    std::vector<MidiMessage> messages;
    for (const auto& [device, message] : sysex_) {
        if (device == sysex_.back().first && message.size() == sysex_.back().second.size()) {
            messages.push_back(message);
        }
    }
    if (messages.empty()) {
        return std::nullopt;
    }
    SysexPattern pattern{{messages.front().begin(), messages.front().end()}, 0, sumStartOf(messages)};
    if (pattern.sumFrom > 0) {
        pattern.bytes[pattern.bytes.size() - 2] = SysexPattern::kSumByte;
    }
    Trace trace{sysex_.back().first, 0, {}};
    for (std::size_t at = 0; at < pattern.bytes.size(); ++at) {
        const auto differs = [&](const MidiMessage& message) { return message[at] != messages.front()[at]; };
        if (pattern.bytes[at] >= 0 && std::ranges::any_of(messages, differs)) {
            // After the value, a byte that varies too is some other maker's check.
            pattern.bytes[at] = trace.values.empty() ? SysexPattern::kValueByte : SysexPattern::kAnyByte;
            for (std::size_t index = trace.values.size(); index < messages.size(); ++index) {
                trace.values.push_back(messages[index][at]);
            }
        }
    }
    trace.source = {.kind = SourceKind::sysex, .pattern = pattern};
    return trace;
}

Binding Learner::bindingOf(const Trace& trace, ValueRange travel) const {
    Binding binding{.from = trace.source, .to = target_, .device = trace.device};
    if (trace.channel > 0) {
        binding.channels = {trace.channel};
    }
    if (travel.from == travel.to && !trace.source.isOneShot()) {
        binding.from.only = travel;
    } else if (travel != trace.source.range() && travel.from != travel.to) {
        binding.travel = travel;
    }
    return binding;
}

std::optional<Binding> Learner::knobBinding() const {
    std::vector<Trace> knobs = traces_;
    if (const auto knob = sysexKnob()) {
        knobs.push_back(*knob);
    }
    const bool wantsKnob = control_ && control_->choices.empty();
    std::optional<Binding> best;
    int widest = 0;
    for (const Trace& trace : knobs) {
        const SourceKind kind = trace.source.kind;
        if (kind == SourceKind::note || kind == SourceKind::program ||
            distinctCount(trace.values) < (wantsKnob ? 2 : 3)) {
            continue;
        }
        const auto [lowest, highest] = std::ranges::minmax(trace.values);
        const bool isWide = trace.source.range().to > 127;
        const int steps = (highest - lowest) >> (isWide ? 7 : 0);
        // Of the two readings of a 14-bit knob, the fine one wins.
        const int score = steps + (isWide ? 3 : 1);
        if ((steps <= kJitterSteps && kind != SourceKind::nrpn && kind != SourceKind::sysex) || score <= widest) {
            continue;
        }
        widest = score;
        // A knob is left at its maximum, and a pedal that springs back at its rest.
        const bool endsHigh = 2 * trace.values.back() >= lowest + highest;
        const bool springsBack = control_ && control_->momentary;
        best = bindingOf(trace, endsHigh != springsBack ? ValueRange{lowest, highest} : ValueRange{highest, lowest});
        // A Hammond packs all of a manual's drawbars into one controller, nine values each.
        if (kind == SourceKind::cc && lowest % 9 == 0 && highest == lowest + 8) {
            best->from.only = {lowest, highest};
        }
        best->act = control_ ? Act::follow : Act::toggle;
    }
    return best;
}

std::vector<Binding> Learner::buttonBindings() const {
    std::vector<Binding> buttons;
    for (const Trace& trace : traces_) {
        const std::vector<int>& values = trace.values;
        const auto [lowest, highest] = std::ranges::minmax(values);
        const SourceKind kind = trace.source.kind;
        const bool hasRest = kind != SourceKind::program && distinctCount(values) == 2 && lowest == 0;
        // A split keyboard sends one pedal on several channels, and the first will do.
        const bool isCopy = !buttons.empty() && buttons.front().from.overlaps(trace.source) && kind != SourceKind::note;
        const bool isJitter = kind == SourceKind::cc && highest > lowest && highest - lowest <= kJitterSteps;
        if (isCopy || (isJitter && !hasRest) || kind == SourceKind::pressure) {
            continue;
        }
        if (hasRest || kind == SourceKind::note) {
            const auto rest = std::ranges::find_if(values, [&](int value) { return value != values.front(); });
            const bool latches =
                rest != values.end() && trace.times[rest - values.begin()] - trace.times[0] > kLongestTap;
            buttons.push_back(bindingOf(trace, {rest != values.end() ? *rest : 0, values.front()}));
            const bool follows = control_ && (latches || control_->momentary);
            buttons.back().act = follows ? Act::follow : latches && kind != SourceKind::note ? Act::flip : Act::toggle;
            continue;
        }
        for (const int value : values) {
            Binding button = bindingOf(trace, {value, value});
            button.act = Act::toggle;
            if (std::ranges::count(buttons, button) == 0) {
                buttons.push_back(button);
            }
        }
    }
    return buttons;
}

std::vector<Binding> Learner::proposal() const {
    if (const auto knob = knobBinding()) {
        return {*knob};
    }
    if (control_ && control_->choices.empty()) {
        return {};
    }
    std::vector<Binding> buttons = buttonBindings();
    Words positions = control_ && !control_->momentary ? choicesOf(*control_) : Words{};
    if (control_ && control_->kind == ControlKind::toggle) {
        std::ranges::reverse(positions);
    }
    buttons.resize(std::min(buttons.size(), std::max<std::size_t>(positions.size(), 1)));
    for (std::size_t index = 0; buttons.size() > 1 && index < buttons.size(); ++index) {
        // Two buttons for the Leslie are slow and fast, and not slow and stop.
        const bool isLastOfTwo = buttons.size() == 2 && index == 1;
        buttons[index].act = Act::set;
        buttons[index].value = isLastOfTwo ? positions.back() : positions[index];
    }
    return buttons;
}

} // namespace halfmoon
