#include "src/midi/feedback.h"

#include <algorithm>
#include <utility>

namespace halfmoon {
namespace {

/// Longer than a round trip, and shorter than a finger's double press.
constexpr auto kEchoTime = std::chrono::milliseconds(100);
/// A motor must not fight the hand on its fader.
constexpr auto kHandTime = std::chrono::milliseconds(300);
/// About what a MIDI cable carries between two calls.
constexpr std::size_t kMostMessagesAtOnce = 16;

/// A message that changes a control over would do the same to the device.
bool canShow(const Wire& wire) {
    return !wire.command && !wire.spec->momentary && (wire.binding.act == Act::set || !wire.binding.from.isOneShot());
}

} // namespace

Feedback::Feedback(const std::vector<Wire>& own, const std::vector<Wire>& profile, ControlValues present)
    : present_(std::move(present)) {
    std::vector<const Wire*> earlier;
    for (const auto* wires : {&own, &profile}) {
        for (const Wire& wire : *wires) {
            // One knob can show one control.
            const auto competes = [&](const Wire* other) { return other->binding.competesWith(wire.binding); };
            if (canShow(wire) && std::ranges::none_of(earlier, competes)) {
                lamps_.push_back({wire});
            }
            earlier.push_back(&wire);
        }
    }
}

bool Feedback::isEcho(MidiBytes message, LiveClock::time_point now) {
    std::erase_if(sent_, [&](const auto& sent) { return now - sent.second > kEchoTime; });
    const auto same =
        std::ranges::find_if(sent_, [&](const auto& sent) { return std::ranges::equal(sent.first, message); });
    if (same != sent_.end()) {
        sent_.erase(same);
        return true;
    }
    for (const MidiReading& reading : decoder_.decode(message)) {
        for (Lamp& lamp : lamps_) {
            if (const auto value = lamp.wire.valueIn(reading)) {
                hear(lamp, *value, now);
            }
        }
    }
    return false;
}

void Feedback::hear(Lamp& lamp, int value, LiveClock::time_point now) {
    if (lamp.wire.binding.act == Act::follow || lamp.wire.binding.from.isOneShot()) {
        lamp.shown = value;
        lamp.restsUntil = now + kHandTime;
    } else if (!lamp.wire.isPressedAt(value) && lamp.shown != value) {
        // Many buttons put their own lamp out when they are let go.
        lamp.shown.reset();
    }
}

std::optional<int> Feedback::valueToShow(const Lamp& lamp) const {
    const Wire& wire = lamp.wire;
    const float present = present_(wire.control);
    if (wire.binding.act == Act::follow) {
        return lamp.shown && wire.controlValueAt(*lamp.shown) == present ? lamp.shown : wire.midiValueFor(present);
    }
    const bool lit = present == (wire.binding.value.empty() ? wire.spec->maximum : wire.value);
    if (wire.binding.from.isOneShot()) {
        return lit ? std::optional(wire.binding.from.range().to) : std::nullopt;
    }
    return lit ? wire.travel.to : wire.travel.from;
}

MidiMessage Feedback::showRodgersByte(int byte) {
    int bits = 0;
    for (Lamp& lamp : lamps_) {
        const MidiSource& source = lamp.wire.binding.from;
        if (source.kind == SourceKind::rodgers && source.number / kRodgersStopsPerByte == byte) {
            lamp.shown = valueToShow(lamp);
            bits |= (lamp.shown >= 64 ? 1 : 0) << source.number % kRodgersStopsPerByte;
        }
    }
    return MidiSource{.kind = SourceKind::sysex,
                      .pattern = {{0xF0, 0x41, 0x10, 0x30, 0x12, 0x01, byte, bits, SysexPattern::kSumByte, 0xF7}, 0, 5}}
        .messagesFor(0, 0)
        .front();
}

std::vector<MidiMessage> Feedback::due(LiveClock::time_point now) {
    std::vector<MidiMessage> messages;
    for (Lamp& lamp : lamps_) {
        if (now < lamp.restsUntil || messages.size() >= kMostMessagesAtOnce) {
            continue;
        }
        const auto value = valueToShow(lamp);
        if (std::exchange(lamp.shown, value) == value || !value) {
            continue;
        }
        const Binding& binding = lamp.wire.binding;
        if (binding.from.kind == SourceKind::rodgers) {
            messages.push_back(showRodgersByte(binding.from.number / kRodgersStopsPerByte));
        } else {
            std::ranges::move(binding.from.messagesFor(binding.channels.empty() ? 1 : binding.channels.front(), *value),
                              std::back_inserter(messages));
        }
    }
    std::erase_if(sent_, [&](const auto& sent) { return now - sent.second > kEchoTime; });
    for (const MidiMessage& message : messages) {
        sent_.emplace_back(message, now);
    }
    return messages;
}

} // namespace halfmoon
