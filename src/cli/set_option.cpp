#include "engine/action/combination_action.h"
#include "src/cli/offline.h"
#include "src/formats/description/control_text.h"

#include <fmt/format.h>

namespace halfmoon {
namespace {

/// `control` has just been set to start pressed. Adds to `given` the switches that it moved, or kept where they are.
void pressPiston(int control, ConsoleSpec& console, std::set<int>& given) {
    const PipeOrganSpec& organ = *console.pipeOrgan;
    ConsoleState state(console);
    std::vector<Event> changes;
    CombinationAction(console, state).start(changes);
    console.controls.setInitial(control, state.control(control));
    for (const Event& change : changes) {
        // Those only show the pipe that the voicer points at.
        if (std::ranges::count(organ.controls.pipeTrim, change.control) == 0) {
            console.controls.setInitial(change.control, change.value);
            given.insert(change.control);
        }
    }
    const auto piston = std::ranges::find(organ.pistons, control, &PistonSpec::control);
    for (std::size_t index = 0; index < organ.switches.size(); ++index) {
        if (control == organ.controls.cancel || (piston != organ.pistons.end() && piston->scope[index])) {
            given.insert(organ.switches[index]);
        }
    }
}

} // namespace

std::set<int> applySettings(const Arguments& arguments, ConsoleSpec& console) {
    std::set<int> given;
    for (const std::string& text : arguments.all("set")) {
        if (text.find('=') == std::string::npos) {
            throw UsageError(fmt::format("--set takes ID=VALUE, as in rotary.speed=fast, not '{}'", text));
        }
        for (const Assignment& assignment : applyAssignment(console, text)) {
            given.insert(assignment.control);
            if (console.pipeOrgan && console.controls[assignment.control].momentary && assignment.value > 0) {
                pressPiston(assignment.control, console, given);
            }
        }
    }
    return given;
}

} // namespace halfmoon
