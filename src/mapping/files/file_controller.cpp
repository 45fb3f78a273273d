#include "src/mapping/files/file_controller.h"

#include "src/formats/midi/profile.h"

namespace halfmoon {
namespace {

/// A file's pedals are always its CC 64 and 66, so a profile's own are left out.
std::vector<MidiRoute> controlRoutesOf(const Profile& profile, const ControlTable& controls) {
    std::vector<MidiRoute> routes = routesOf(profile.bindings, controls);
    std::erase_if(routes, [](const MidiRoute& route) { return route.isPedal(); });
    return routes;
}

/// With no engine to ask, it keeps track of the controls itself.
class ProfileReader {
public:
    ProfileReader(const Profile& profile, ControlTable controls, RegistrationRecall recall)
        : controls_(std::move(controls)), recall_(std::move(recall)), values_(controls_.initialValues()),
          map_({}, controlRoutesOf(profile, controls_), [this](int control) { return values_[control]; }) {}

    FileController::Translation translate(MidiBytes message, SplitTranspose& splitTranspose) {
        outcome_.clear();
        const bool taken = map_.take(message, {}, outcome_);
        for (const MidiOutcome::Request& request : outcome_.requests) {
            if (recall_ && recallsRegistration(request.command)) {
                for (const auto& [control, value] : recall_(request, splitTranspose)) {
                    outcome_.events.push_back(Event::set(control, value));
                }
            }
        }
        for (const Event& event : outcome_.events) {
            float& value = values_[event.control];
            value = event.type == EventType::alternate && value == event.value ? event.otherValue : event.value;
        }
        return {outcome_.events, taken};
    }

private:
    ControlTable controls_;
    RegistrationRecall recall_;
    std::vector<float> values_;
    ControlMap map_;
    MidiOutcome outcome_;
};

} // namespace

FileController loadFileController(const std::string& nameOrPath, const ConsoleSpec& console,
                                  RegistrationRecall recall) {
    const Profile profile = loadProfile(nameOrPath);
    FileController controller;
    const std::vector<int> channels = profile.channelsOn(console);
    for (int keyboard = 0; keyboard < std::ssize(channels); ++keyboard) {
        controller.keyboards.emplace(channels[keyboard], keyboard);
    }
    controller.translate = std::bind_front(
        &ProfileReader::translate, std::make_shared<ProfileReader>(profile, console.controls, std::move(recall)));
    return controller;
}

} // namespace halfmoon
