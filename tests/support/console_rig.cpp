#include "tests/support/console_rig.h"

#include "src/formats/description/control_text.h"
#include "src/formats/sound/impulse_response.h"
#include "src/mapping/files/performance.h"

#include <cmath>
#include <filesystem>

namespace halfmoon::test {
namespace {

Words eachOf(const std::string& assignments) {
    Words words = split(assignments, ' ');
    std::erase(words, "");
    return words;
}

} // namespace

ConsoleRig::ConsoleRig(const std::string& nameOrPath) : description(loadDescription(nameOrPath)) {}

ConsoleRig& ConsoleRig::set(const std::string& assignments) {
    for (const std::string& text : eachOf(assignments)) {
        applyAssignment(description.spec, text);
    }
    return *this;
}

ConsoleRig& ConsoleRig::at(double seconds, const std::string& assignments) {
    for (const std::string& text : eachOf(assignments)) {
        const auto [id, value] = splitAssignment(text);
        for (const Assignment& assignment : parseAssignment(description.spec.controls, id, value)) {
            at(seconds, Event::set(assignment.control, assignment.value));
        }
    }
    return *this;
}

ConsoleRig& ConsoleRig::at(double seconds, const Event& event) {
    events_.emplace_back(seconds, event);
    return *this;
}

ConsoleRig& ConsoleRig::play(const std::string& keyboard, int note, double fromSeconds, double toSeconds,
                             int velocity) {
    const std::optional<int> index = description.spec.findKeyboard(keyboard);
    if (!index) {
        throw std::invalid_argument("no keyboard " + keyboard);
    }
    at(fromSeconds, Event::key(EventType::keyDown, *index, note, static_cast<float>(velocity) / 127));
    return at(toSeconds, Event::key(EventType::keyUp, *index, note));
}

ConsoleRig& ConsoleRig::perform(const std::string& path, const std::string& controller) {
    PerformanceOptions options;
    if (!controller.empty()) {
        options.controller = loadFileController(controller, description.spec);
    }
    Performance performance(MidiFile::read(path), description.spec, options);
    for (const TimedEvent* next = performance.peek(); next != nullptr; next = performance.peek()) {
        at(next->seconds, next->event);
        performance.pop();
    }
    return *this;
}

ConsoleRig& ConsoleRig::tap(const std::string& name) {
    setup.tap = name;
    return *this;
}

std::vector<Event> ConsoleRig::events() const {
    std::vector<Event> events;
    events.reserve(events_.size());
    for (const auto& [seconds, event] : events_) {
        events.push_back(event.at(std::llround(seconds * setup.sampleRate)));
    }
    std::ranges::stable_sort(events, {}, &Event::frame);
    return events;
}

std::vector<Signal> ConsoleRig::channels(double seconds) const {
    Engine engine(withSoundsLoaded(description.spec, setup.sampleRate), setup);
    const std::vector<Event> list = events();
    EventList feed(list);
    const std::size_t count = engine.channelCount();
    const std::size_t frames = std::llround(seconds * setup.sampleRate);
    std::vector<float> samples((frames + engine.latencyFrames()) * count);
    for (std::span<float> rest = samples; !rest.empty();) {
        const std::size_t size = std::min(rest.size(), blockFrames * count);
        engine.render(rest.first(size), feed);
        rest = rest.subspan(size);
    }
    for (const ConsoleState::Faults& faults : engine.state()->faults) {
        if (faults.count > 0) {
            throw std::runtime_error(faults.name + " made a NaN");
        }
    }
    std::vector<Signal> sounds(count, {std::vector<float>(frames), setup.sampleRate});
    const std::span<const float> heard = std::span(samples).subspan(engine.latencyFrames() * count);
    for (std::size_t channel = 0; channel < count; ++channel) {
        for (std::size_t frame = 0; frame < frames; ++frame) {
            sounds[channel].samples[frame] = heard[frame * count + channel];
        }
    }
    return sounds;
}

Stereo ConsoleRig::stereo(double seconds) const {
    const std::vector<Signal> sounds = channels(seconds);
    return {sounds.at(0), sounds.at(1)};
}

ConsoleRig plainB3(const std::string& assignments) {
    ConsoleRig rig("b3");
    rig.tap("preamp").set("upper.drawbars=000000000 lower.drawbars=000000000 pedal.drawbars=00");
    return rig.set("upper.vibrato=off lower.vibrato=off percussion.enabled=off expression=1").set(assignments);
}

std::string realInput(const std::string& name) {
    const std::string path = HALFMOON_SOURCE_DIR "/../shared/" + name;
    return std::filesystem::exists(path) ? path : "";
}

} // namespace halfmoon::test
