#include "src/midi/file_controller.h"

#include "src/midi/control_map.h"
#include "src/midi/profile.h"

namespace halfmoon {
namespace {

/// With no engine to ask, it keeps track of the controls itself.
class Translator {
public:
    Translator(const Profile& profile, ControlTable controls)
        : controls_(std::move(controls)), values_(controls_.initialValues()),
          map_({}, wiresOf(profile.bindings, controls_), [this](int control) { return values_[control]; }) {}

    bool translate(MidiBytes message, std::vector<Event>& events) {
        MidiOutcome outcome;
        const bool taken = map_.take(message, {}, outcome);
        for (const Event& event : outcome.events) {
            float& value = values_[event.control];
            value = event.type == EventType::alternate && value == event.value ? event.otherValue : event.value;
            events.push_back(event);
        }
        return taken;
    }

private:
    ControlTable controls_;
    std::vector<float> values_;
    ControlMap map_;
};

} // namespace

FileController loadFileController(const std::string& nameOrPath, const ConsoleSpec& console) {
    const Profile profile = loadProfile(nameOrPath);
    FileController controller;
    for (const auto& [id, channel] : profile.channels) {
        if (const auto keyboard = console.findKeyboard(id)) {
            controller.keyboards.emplace(channel, *keyboard);
        }
    }
    controller.translate = [translator = std::make_shared<Translator>(profile, console.controls)](
                               MidiBytes message, std::vector<Event>& events) {
        return translator->translate(message, events);
    };
    return controller;
}

} // namespace halfmoon
