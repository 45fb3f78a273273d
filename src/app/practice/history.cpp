#include "src/app/practice/history.h"

#include "src/app/practice/same_organ.h"
#include "src/app/practice/take_writer.h"

#include <cmath>
#include <utility>

namespace halfmoon {
namespace {

constexpr double kLeadSeconds = 0.5;

bool isKeyDown(const std::pair<double, Event>& timed) {
    return timed.second.type == EventType::keyDown;
}

} // namespace

void History::Moment::apply(const Event& event) {
    if (event.type == EventType::set) {
        values[event.control] = event.value;
    } else if (event.type == EventType::keyDown) {
        heldKeys[{event.keyboard, event.note}] = event;
    } else if (event.type == EventType::keyUp) {
        heldKeys.erase({event.keyboard, event.note});
    }
}

History::History(std::shared_ptr<const LiveConsole> console)
    : console_(std::move(console)), oldest_{console_->startValues}, newest_(oldest_) {}

bool History::hasNotes() const {
    return !oldest_.heldKeys.empty() || keyDownCount_ > 0;
}

bool History::canContinueOn(const Description& next) const {
    return isSameOrgan(*console_->description, next);
}

void History::renumberControls(const LiveConsole& next) {
    const ControlTable& from = console_->spec().controls;
    const ControlTable& to = next.spec().controls;
    std::vector<std::optional<int>> places;
    for (const ControlSpec& control : from.all()) {
        const std::optional<int> place = to.find(control.id);
        places.push_back(place && to[*place].sameValuesAs(control) ? place : std::nullopt);
    }
    for (Moment* moment : {&oldest_, &newest_}) {
        const std::vector<float> values = std::exchange(moment->values, next.startValues);
        for (std::size_t control = 0; control < places.size(); ++control) {
            if (const std::optional<int> place = places[control]) {
                moment->values[*place] = values[control];
            }
        }
    }
    for (const auto& [seconds, event] : std::exchange(events_, {})) {
        if (event.type != EventType::set) {
            events_.emplace_back(seconds, event);
        } else if (const std::optional<int> place = places[event.control]) {
            events_.emplace_back(seconds, Event::set(*place, event.value));
        }
    }
}

void History::continueOn(std::shared_ptr<const LiveConsole> console) {
    if (console->description != console_->description) {
        // An edited console starts with its keys up.
        for (const auto& [key, event] : std::map(newest_.heldKeys)) {
            add(Event::key(EventType::keyUp, key.first, key.second));
        }
        renumberControls(*console);
    }
    console_ = std::move(console);
    consoleStartSeconds_ = nowSeconds_;
    for (int control = 0; control < std::ssize(newest_.values); ++control) {
        if (newest_.values[control] != console_->startValues[control]) {
            add(Event::set(control, console_->startValues[control]));
        }
    }
}

void History::add(const Event& event) {
    reach(event.frame);
    // A console that was built anew presses the held keys again.
    if (event.type == EventType::keyDown && newest_.heldKeys.contains({event.keyboard, event.note})) {
        return;
    }
    events_.emplace_back(nowSeconds_, event);
    keyDownCount_ += isKeyDown(events_.back()) ? 1 : 0;
    newest_.apply(event);
}

void History::reach(std::int64_t frame) {
    nowSeconds_ = std::max(nowSeconds_, consoleStartSeconds_ + static_cast<double>(frame) / console_->sampleRate);
    // Of what was moved before the first note, only the outcome is ever written.
    const double keptSeconds = hasNotes() ? kSeconds : kLeadSeconds;
    for (; !events_.empty() && events_.front().first < nowSeconds_ - keptSeconds; events_.pop_front()) {
        keyDownCount_ -= isKeyDown(events_.front()) ? 1 : 0;
        oldest_.apply(events_.front().second);
    }
}

void History::write(const std::string& path) const {
    Moment start = oldest_;
    auto next = events_.begin();
    double startSeconds = nowSeconds_ - kSeconds;
    if (start.heldKeys.empty()) {
        const auto firstNote = std::ranges::find_if(events_, isKeyDown);
        startSeconds = (firstNote != events_.end() ? firstNote->first : nowSeconds_) - kLeadSeconds;
        for (; next != events_.end() && next->first < startSeconds; ++next) {
            start.apply(next->second);
        }
    }
    const auto frameAt = [&](double seconds) { return std::llround((seconds - startSeconds) * console_->sampleRate); };
    TakeWriter writer(path, *console_, start.values);
    for (const auto& [key, event] : start.heldKeys) {
        writer.add(event.at(0));
    }
    for (; next != events_.end(); ++next) {
        writer.add(next->second.at(frameAt(next->first)));
    }
    for (const auto& [key, event] : newest_.heldKeys) {
        writer.add(Event::key(EventType::keyUp, key.first, key.second).at(frameAt(nowSeconds_)));
    }
    writer.flush(0);
}

} // namespace halfmoon
