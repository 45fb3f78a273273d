#include "src/mapping/feedback.h"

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
bool canShow(const MidiRoute& route) {
    return !route.command && !route.spec->momentary &&
           (route.binding.act == Act::set || !route.binding.from.isOneShot());
}

} // namespace

Feedback::Feedback(const std::vector<MidiRoute>& own, const std::vector<MidiRoute>& profile, ControlValues present)
    : present_(std::move(present)) {
    std::vector<const MidiRoute*> earlier;
    for (const auto* routes : {&own, &profile}) {
        for (const MidiRoute& route : *routes) {
            // One knob can show one control.
            const auto competes = [&](const MidiRoute* other) { return other->binding.competesWith(route.binding); };
            if (canShow(route) && std::ranges::none_of(earlier, competes)) {
                lamps_.push_back({route});
            }
            earlier.push_back(&route);
        }
    }
}

bool Feedback::isEcho(MidiBytes message, LiveClock::time_point now) {
    const auto same = std::ranges::find_if(
        sent_, [&](const Sent& sent) { return now <= sent.echoesUntil && std::ranges::equal(sent.message, message); });
    if (same != sent_.end()) {
        // due() frees it, so that a message never does.
        same->echoesUntil = LiveClock::time_point::min();
        return true;
    }
    for (const MidiReading& reading : decoder_.decode(message)) {
        for (Lamp& lamp : lamps_) {
            if (const auto value = lamp.route.valueIn(reading)) {
                takeValue(lamp, *value, now);
            }
        }
    }
    return false;
}

void Feedback::takeValue(Lamp& lamp, int value, LiveClock::time_point now) {
    if (lamp.route.binding.act == Act::follow || lamp.route.binding.from.isOneShot()) {
        lamp.shown = value;
        lamp.restsUntil = now + kHandTime;
    } else if (!lamp.route.isPressedAt(value) && lamp.shown != value) {
        // Many buttons put their own lamp out when they are let go.
        lamp.shown.reset();
    }
}

std::optional<int> Feedback::valueToShow(const Lamp& lamp) const {
    const MidiRoute& route = lamp.route;
    const float present = present_(route.control);
    if (route.binding.act == Act::follow) {
        return lamp.shown && route.controlValueAt(*lamp.shown) == present ? lamp.shown : route.midiValueFor(present);
    }
    const bool lit = present == (route.binding.value.empty() ? route.spec->maximum : route.value);
    if (route.binding.from.isOneShot()) {
        return lit ? std::optional(route.binding.from.range().to) : std::nullopt;
    }
    return lit ? route.travel.to : route.travel.from;
}

MidiMessage Feedback::showRodgersByte(int byte) {
    int bits = 0;
    for (Lamp& lamp : lamps_) {
        const MidiSource& source = lamp.route.binding.from;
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
        const auto before = std::exchange(lamp.shown, value);
        if (!value || value == before) {
            continue;
        }
        const Binding& binding = lamp.route.binding;
        if (binding.from.kind == SourceKind::rodgers) {
            messages.push_back(showRodgersByte(binding.from.number / kRodgersStopsPerByte));
        } else {
            std::ranges::move(binding.from.messagesFor(binding.channels.empty() ? 1 : binding.channels.front(), *value),
                              std::back_inserter(messages));
        }
    }
    std::erase_if(sent_, [&](const Sent& sent) { return now > sent.echoesUntil; });
    for (const MidiMessage& message : messages) {
        sent_.push_back({message, now + kEchoTime});
    }
    return messages;
}

} // namespace halfmoon
