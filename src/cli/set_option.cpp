#include "engine/action/combination_action.h"
#include "src/cli/offline.h"
#include "src/formats/description/control_text.h"
#include "src/formats/scala_file.h"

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
    // The tutti would drown the whole of a general's registration.
    if (control == organ.controls.cancel || console.controls[control].role == ControlRole::generalPiston) {
        given.insert(organ.controls.tutti);
    }
}

/// As applyAssignment(), and a temperament may be a Scala file.
std::vector<Assignment> applySetOption(ConsoleSpec& console, const std::string& text) {
    const auto [id, value] = splitAssignment(text);
    if (!isScalaFile(value) ||
        (console.pipeOrgan && console.controls.find(id) != console.pipeOrgan->controls.temperament)) {
        return applyAssignment(console, text);
    }
    std::vector<Assignment> assignments = tuningAssignments(readScala(value), console);
    for (const auto& [control, cents] : assignments) {
        console.controls.setInitial(control, cents);
    }
    return assignments;
}

} // namespace

GivenControls applySettings(const Arguments& arguments, ConsoleSpec& console) {
    GivenControls given;
    for (const std::string& text : arguments.all("set")) {
        if (text.find('=') == std::string::npos) {
            throw UsageError(fmt::format("--set takes ID=VALUE, as in rotary.speed=fast, not '{}'", text));
        }
        for (const Assignment& assignment : applySetOption(console, text)) {
            given.all.insert(assignment.control);
            if (console.pipeOrgan && console.controls[assignment.control].momentary && assignment.value > 0) {
                pressPiston(assignment.control, console, given.byPiston);
            }
        }
    }
    given.all.insert(given.byPiston.begin(), given.byPiston.end());
    return given;
}

} // namespace halfmoon
