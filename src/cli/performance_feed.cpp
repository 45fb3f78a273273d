#include "src/cli/performance_feed.h"

#include <cmath>

namespace halfmoon {

PerformanceFeed::PerformanceFeed(Performance& performance, const ConsoleSpec& console, double sampleRate)
    : performance_(performance), console_(console), sampleRate_(sampleRate), values_(console.controls.initialValues()),
      keyboards_(console.keyboards.size()) {}

bool PerformanceFeed::next(std::int64_t endFrame, Event& event) {
    if (endFrame <= nextFrame_) {
        return false;
    }
    const TimedEvent* timed = performance_.peek();
    nextFrame_ = timed != nullptr ? std::llround(timed->seconds * sampleRate_) : INT64_MAX;
    if (endFrame <= nextFrame_) {
        return false;
    }
    event = timed->event.at(nextFrame_);
    doubledNoteCount_ += event.type == EventType::keyDown && performance_.parts()[timed->part].bassLineOf ? 1 : 0;
    performance_.pop();
    return true;
}

void PerformanceFeed::applied(std::span<const Event> changes) {
    for (std::size_t place = 0; place < changes.size(); ++place) {
        const Event& change = changes[place];
        if (change.type == EventType::set) {
            values_[change.control] = change.value;
            std::ranges::for_each(keyboards_, [](Keyboard& keyboard) { keyboard.isJudged = false; });
        } else if (change.type != EventType::keyDepth) {
            keyboards_[change.keyboard].keysDown += change.type == EventType::keyDown ? 1 : -1;
        }
        // What holds for no time at all is not heard.
        if (place + 1 < changes.size() && changes[place + 1].frame == change.frame) {
            continue;
        }
        for (int index = 0; index < std::ssize(keyboards_); ++index) {
            if (Keyboard& keyboard = keyboards_[index];
                keyboard.keysDown > 0 && !keyboard.couldSound && !keyboard.isJudged) {
                keyboard.silence = silenceOf(index, console_, values_);
                keyboard.couldSound = !keyboard.silence;
                keyboard.isJudged = true;
            }
        }
    }
}

std::map<int, Silence> PerformanceFeed::silentKeyboards() const {
    std::map<int, Silence> silent;
    for (int index = 0; index < std::ssize(keyboards_); ++index) {
        if (const auto silence = keyboards_[index].silence) {
            silent[index] = *silence;
        }
    }
    return silent;
}

} // namespace halfmoon
