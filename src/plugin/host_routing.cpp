#include "src/plugin/host_routing.h"

#include "src/instrument/registration_list.h"
#include "src/instrument/window_messages.h"

#include <utility>

namespace halfmoon {
namespace {

constexpr int kHostPort = 0;
/// Every key of every channel let go at once, on several keyboards each.
constexpr std::size_t kMostEventsOfAMessage = 8192;
constexpr std::size_t kMostRequestsOfAMessage = 1024;

} // namespace

HostRouting::HostRouting(std::shared_ptr<const LiveConsole> console, const PluginState& state, const Profile& profile,
                         const std::vector<Parameter>& parameters)
    : console_(std::move(console)) {
    const Description& description = *console_->description;
    const ControlTable& controls = description.spec.controls;
    router_.setConsole(
        {console_->description, &description.spec},
        [shown = console_->state](int control) { return shown->control(control); }, outcome_);
    router_.setConfiguration({state.midi, {{state.midi.deviceSetup(kHostDevice).profile, profile}}}, outcome_);
    router_.setPorts({{kHostPort, kHostDevice}}, outcome_);
    setSplitTranspose(state.snapshot.splitTranspose);
    outcome_.events.reserve(kMostEventsOfAMessage + 2 * static_cast<std::size_t>(controls.size()));
    outcome_.requests.reserve(kMostRequestsOfAMessage);

    for (const Parameter& parameter : parameters) {
        controlsByParameter_.push_back(controls.find(parameter.control.id));
    }
    const ControlTexts wiring = readWiring(state.registrations, description.organId);
    for (const RegistrationEntry& entry :
         RegistrationList(readRegistrations(state.registrations), description).entries()) {
        Words refusals;
        const auto eventOf = [](const Assignment& one) { return Event::set(one.control, one.value); };
        recalls_.push_back(
            {transformed<std::vector<Event>>(recalledValues(entry.values, wiring, controls, refusals), eventOf),
             SplitChange(entry.values, refusals),
             entry.key.supplied ? std::nullopt : wholeNumberIn(split(entry.name, ' ').front(), 0, INT_MAX),
             entry.key.bank});
    }
}

std::span<const Event> HostRouting::take(MidiBytes message, LiveClock::time_point time) {
    outcome_.clear();
    router_.take(kHostPort, message, time, outcome_);
    if (!outcome_.requests.empty()) {
        answer(outcome_.requests.back());
    }
    return outcome_.events;
}

std::span<const Event> HostRouting::releaseAll() {
    outcome_.clear();
    router_.releaseAll(outcome_);
    return outcome_.events;
}

std::span<const Event> HostRouting::setLearning(bool isLearning) {
    outcome_.clear();
    if (std::exchange(isLearning_, isLearning) != isLearning) {
        router_.setLearning(isLearning, outcome_);
    }
    return outcome_.events;
}

void HostRouting::setSplitTranspose(const SplitTranspose& splitTranspose) {
    splitTranspose_ = splitTranspose;
    router_.setSplitTranspose(splitTranspose);
}

/// As RegistrationList chooses.
std::optional<std::size_t> HostRouting::numbered(int number) const {
    std::optional<std::size_t> found;
    for (std::size_t place = 0; place < recalls_.size(); ++place) {
        if (recalls_[place].number == number &&
            (!found || (current_ && recalls_[place].bank == recalls_[*current_].bank))) {
            found = place;
        }
    }
    return found;
}

void HostRouting::answer(const MidiOutcome::Request& request) {
    if (request.command == MidiCommand::panic) {
        router_.releaseAll(outcome_);
        outcome_.events.push_back({.type = EventType::releaseAll});
        return;
    }
    const std::size_t count = recalls_.size();
    if (count == 0 || !recallsRegistration(request.command)) {
        return;
    }
    const std::optional<std::size_t> place = request.command == MidiCommand::registration ? numbered(request.number + 1)
                                             : request.command == MidiCommand::nextRegistration
                                                 ? (current_.value_or(count - 1) + 1) % count
                                                 : (current_.value_or(0) + count - 1) % count;
    if (place) {
        current_ = place;
        const Recall& recall = recalls_[*place];
        outcome_.events.insert(outcome_.events.end(), recall.events.begin(), recall.events.end());
        setSplitTranspose(recall.splitChange.laidOver(splitTranspose_));
    }
}

} // namespace halfmoon
